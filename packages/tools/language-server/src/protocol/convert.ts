import type { Span } from "@swage/syntax";
import {
  CompletionItemKind,
  type CompletionList,
  type Diagnostic,
  DiagnosticSeverity,
  DiagnosticTag,
  type DocumentSymbol,
  type Location,
  type Range,
  SymbolKind,
  type TextEdit,
  type WorkspaceEdit,
} from "vscode-languageserver";
import type { Completions } from "../features/completion/suggestion";
import type { Problem } from "../features/problems";
import type { Item } from "../features/structure";
import type { Edit, Place, SourceFile } from "../project/source-file";
import type { Documents } from "./documents";

const SEVERITIES: Record<Problem["severity"], DiagnosticSeverity> = {
  ERROR: DiagnosticSeverity.Error,
  DANGER: DiagnosticSeverity.Error,
  WARNING: DiagnosticSeverity.Warning,
  NOTE: DiagnosticSeverity.Information,
  UNUSED: DiagnosticSeverity.Hint,
};

const KINDS: Record<string, readonly [SymbolKind, CompletionItemKind] | undefined> = {
  service: [SymbolKind.Module, CompletionItemKind.Module],
  resource: [SymbolKind.Interface, CompletionItemKind.Interface],
  operation: [SymbolKind.Function, CompletionItemKind.Function],
  structure: [SymbolKind.Struct, CompletionItemKind.Struct],
  union: [SymbolKind.Struct, CompletionItemKind.Struct],
  enum: [SymbolKind.Enum, CompletionItemKind.Enum],
  intEnum: [SymbolKind.Enum, CompletionItemKind.Enum],
  enumMember: [SymbolKind.EnumMember, CompletionItemKind.EnumMember],
  member: [SymbolKind.Field, CompletionItemKind.Field],
  trait: [SymbolKind.Property, CompletionItemKind.Property],
  keyword: [SymbolKind.Key, CompletionItemKind.Keyword],
  value: [SymbolKind.Constant, CompletionItemKind.Value],
  namespace: [SymbolKind.Namespace, CompletionItemKind.Module],
};

export const symbolKind = (type: string): SymbolKind => KINDS[type]?.[0] ?? SymbolKind.Class;

export function toRange(file: SourceFile, { start, end }: Span): Range {
  return { start: file.positionAt(start), end: file.positionAt(end) };
}

export function toSpan(file: SourceFile, { start, end }: Range): Span {
  return { start: file.offsetAt(start), end: file.offsetAt(end) };
}

/** A file that two projects have gives the same places twice. */
export function distinct<Item>(items: readonly Item[]): Item[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}

export function toLocation(documents: Documents, place: Place): Location {
  return { uri: documents.uriOf(place.file), range: toRange(place.file, place) };
}

export function toTextEdit(edit: Edit): TextEdit {
  return { range: toRange(edit.file, edit), newText: edit.text };
}

export function toWorkspaceEdit(documents: Documents, edits: readonly Edit[]): WorkspaceEdit {
  const changes: Record<string, TextEdit[]> = {};
  for (const { uri, ...edit } of distinct(
    edits.map((each) => ({ uri: documents.uriOf(each.file), ...toTextEdit(each) })),
  )) {
    changes[uri] ??= [];
    changes[uri].push(edit);
  }
  return { changes };
}

export function toDiagnostic(problem: Problem): Diagnostic {
  const { file, severity, id, message, link } = problem;
  return {
    range: toRange(file, problem),
    severity: SEVERITIES[severity],
    code: id,
    source: "swage",
    message,
    ...(link && { codeDescription: { href: link } }),
    ...(severity === "UNUSED" && { tags: [DiagnosticTag.Unnecessary] }),
  };
}

export function toCompletionList(
  file: SourceFile,
  { span, suggestions, incomplete = false }: Completions,
): CompletionList {
  const range = toRange(file, span);
  const items = suggestions.map(({ label, type, text = label, detail, docs, edits = [] }) => ({
    label,
    kind: KINDS[type]?.[1] ?? CompletionItemKind.Class,
    textEdit: { range, newText: text },
    ...(detail && { detail }),
    ...(docs && { documentation: { kind: "markdown" as const, value: docs } }),
    ...(edits.length > 0 && { additionalTextEdits: edits.map(toTextEdit) }),
  }));
  return { isIncomplete: incomplete, items };
}

export function toDocumentSymbol(file: SourceFile, item: Item): DocumentSymbol {
  const { name, type, detail, nameSpan } = item;
  const children = item.children.map((child) => toDocumentSymbol(file, child));
  return {
    name,
    detail,
    kind: symbolKind(type),
    range: toRange(file, item),
    selectionRange: toRange(file, nameSpan),
    children,
  };
}
