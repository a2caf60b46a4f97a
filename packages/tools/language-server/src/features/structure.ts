import { nameOf, namespaceOf } from "@swage/model";
import { isEnumType, type ShapeNode, type Span, walk } from "@swage/syntax";
import type { Declaration } from "../project/outline";
import type { Project } from "../project/project";
import type { Place, SourceFile } from "../project/source-file";

const MOST_FOUND = 1000;

export interface Item extends Span {
  readonly name: string;
  /** A shape type, `member` or `enumMember`. */
  readonly type: string;
  readonly detail: string;
  readonly nameSpan: Span;
  readonly children: readonly Item[];
}

/** The shapes of a file, each with its members and inline structures. */
export function documentSymbols(file: SourceFile): Item[] {
  const inline = new Map(file.outline.declarations.filter(({ role }) => role).map((each) => [each.node, each]));
  const childrenOf = ({ body, type }: ShapeNode): Item[] => {
    if (body?.kind === "properties") {
      return body.items.flatMap((property) => {
        const declaration = property.value?.kind === "shape" && inline.get(property.value);
        return declaration ? [itemOf(declaration, property)] : [];
      });
    }
    return (body?.kind === "members" ? body.items : []).flatMap(({ name, target, start, end }) =>
      name
        ? [
            {
              start,
              end,
              name: name.text,
              type: isEnumType(type) ? "enumMember" : "member",
              detail: target?.text ?? "",
              nameSpan: name,
              children: [],
            },
          ]
        : [],
    );
  };
  const itemOf = (declaration: Declaration, { start, end }: Span): Item => {
    const { id, type, node } = declaration;
    return {
      start,
      end,
      name: nameOf(id),
      type,
      detail: type,
      nameSpan: declaration,
      children: node ? childrenOf(node) : [],
    };
  };
  return file.outline.declarations.filter(({ role }) => !role).map((each) => itemOf(each, each.node ?? each));
}

export interface FoundShape extends Place {
  readonly name: string;
  readonly namespace: string;
  readonly type: string;
}

/** The shapes whose name, or id if the query has a `#`, has the query's letters in order. The nearest come first. */
export function workspaceSymbols(projects: readonly Project[], query: string): FoundShape[] {
  const files = new Set(projects.flatMap((project) => project.files));
  const found = [...files].flatMap((file) =>
    file.outline.declarations
      .filter(({ id }) => hasLetters((query.includes("#") ? id : nameOf(id)).toLowerCase(), query.toLowerCase()))
      .map(({ id, type, start, end }) => ({ file, start, end, type, name: nameOf(id), namespace: namespaceOf(id) })),
  );
  return query ? found.sort((a, b) => a.name.length - b.name.length).slice(0, MOST_FOUND) : found;
}

/** Both are in lower case. */
export function hasLetters(text: string, letters: string): boolean {
  for (let index = 0, from = 0; index < letters.length; index++) {
    from = text.indexOf(letters[index], from) + 1;
    if (from === 0) return false;
  }
  return true;
}

export interface Fold {
  readonly startLine: number;
  readonly endLine: number;
  readonly kind?: "comment" | "imports";
}

/** A closing bracket stays in view. */
export function foldingRanges(file: SourceFile): Fold[] {
  const lineOf = (offset: number): number => file.positionAt(offset).line;
  const folds: Fold[] = [];
  walk(file.tree.statements, (node) => {
    const startLine = lineOf(node.start);
    const isFoldable = "items" in node || node.kind === "string" || node.kind === "trait" || node.kind === "apply";
    if (!isFoldable || folds.at(-1)?.startLine === startLine) return;
    const endLine = lineOf(node.end) - (/^[\s)\]}"]*$/.test(file.lineBefore(node.end)) ? 1 : 0);
    if (endLine > startLine) folds.push({ startLine, endLine });
  });
  const uses = file.tree.statements.filter(({ kind }) => kind === "use");
  if (uses.length > 1)
    folds.push({ startLine: lineOf(uses[0].start), endLine: lineOf(uses[uses.length - 1].start), kind: "imports" });
  const lines = new Set(
    file.tree.comments.filter(({ start }) => file.lineBefore(start).trim() === "").map(({ start }) => lineOf(start)),
  );
  for (const startLine of lines) {
    let endLine = startLine;
    while (lines.delete(endLine + 1)) endLine++;
    if (endLine > startLine) folds.push({ startLine, endLine, kind: "comment" });
  }
  return folds.sort((a, b) => a.startLine - b.startLine);
}

/** The name of each inline input and output within `span`, to be shown after its `:=`. */
export function inlayHints(file: SourceFile, span: Span): { offset: number; label: string }[] {
  return file.outline.declarations
    .flatMap(({ id, role, node }) => (role && node ? [{ offset: node.start + ":=".length, label: nameOf(id) }] : []))
    .filter(({ offset }) => span.start <= offset && offset <= span.end);
}
