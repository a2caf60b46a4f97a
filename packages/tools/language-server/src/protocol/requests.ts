import {
  type CodeAction,
  type Connection,
  InlayHintKind,
  LSPErrorCodes,
  type Position,
  ResponseError,
  type ServerCapabilities,
} from "vscode-languageserver";
import { overlaps } from "../features/actions/action";
import { actionsAt } from "../features/actions/actions";
import { completeBuildFile } from "../features/completion/build-file";
import { complete } from "../features/completion/complete";
import { formatting } from "../features/formatting";
import { hover } from "../features/hover";
import { definitions, references } from "../features/navigation";
import { occurrenceAt } from "../features/occurrences";
import { Refusal, rename, renameTarget } from "../features/rename";
import { documentSymbols, foldingRanges, inlayHints, workspaceSymbols } from "../features/structure";
import type { Project } from "../project/project";
import type { SourceFile } from "../project/source-file";
import {
  distinct,
  symbolKind,
  toCompletionList,
  toDocumentSymbol,
  toLocation,
  toRange,
  toSpan,
  toTextEdit,
  toWorkspaceEdit,
} from "./convert";
import { pathOf } from "./documents";
import type { Session } from "./session";

export const FEATURES: ServerCapabilities = {
  completionProvider: { triggerCharacters: ["@", "$", "#", '"'] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  foldingRangeProvider: true,
  documentFormattingProvider: true,
  inlayHintProvider: true,
  codeActionProvider: { codeActionKinds: ["quickfix", "refactor.rewrite"] },
};

interface Request {
  readonly textDocument: { readonly uri: string };
  readonly position?: Position;
}

/** Answers each request of `FEATURES` by calling the function of that feature. */
export function answerRequests(connection: Connection, session: Session): void {
  const { workspace, documents } = session;

  /** A handler that is given the file of its request, and the offset of its position. A build file has no project. */
  function inFile<Params extends Request, Result>(
    answer: (project: Project | undefined, file: SourceFile, offset: number, params: Params) => Result | undefined,
  ): (params: Params) => Promise<Result | null> {
    return (params) =>
      session.query(() => {
        const { file, projects = [] } = workspace.locate(pathOf(params.textDocument.uri)) ?? {};
        try {
          return (
            (file && answer(projects[0], file, params.position ? file.offsetAt(params.position) : 0, params)) ?? null
          );
        } catch (error) {
          throw error instanceof Refusal ? new ResponseError(LSPErrorCodes.RequestFailed, error.message) : error;
        }
      });
  }

  const inModel = <Params extends Request, Result>(
    answer: (project: Project, file: SourceFile, offset: number, params: Params) => Result | undefined,
  ): ((params: Params) => Promise<Result | null>) => inFile((project, ...rest) => project && answer(project, ...rest));

  /** A shape's file may be in other projects too, and they name the same shape. */
  function sharing(project: Project, id: string): Project[] {
    const declared = project.declarations.get(id.split("$")[0]) ?? [];
    return [...new Set([project, ...declared.flatMap(({ file }) => workspace.locate(file.path)?.projects ?? [])])];
  }

  connection.onCompletion(
    inFile((project, file, offset) =>
      toCompletionList(file, project ? complete(project, file, offset) : completeBuildFile(file, offset)),
    ),
  );
  connection.onHover(
    inModel((project, file, offset) => {
      const found = hover(project, file, offset);
      return found && { range: toRange(file, found), contents: { kind: "markdown", value: found.markdown } };
    }),
  );
  connection.onDefinition(
    inModel((project, file, offset) => definitions(project, file, offset).map((place) => toLocation(documents, place))),
  );
  connection.onReferences(
    inModel((project, file, offset, { context }) => {
      const id = occurrenceAt(project, file, offset)?.id;
      const places = id === undefined ? [] : references(sharing(project, id), id, context?.includeDeclaration);
      return distinct(places.map((place) => toLocation(documents, place)));
    }),
  );
  connection.onPrepareRename(
    inModel((project, file, offset) => {
      const target = renameTarget(project, file, offset);
      return target && toRange(file, target);
    }),
  );
  connection.onRenameRequest(
    inModel((project, file, offset, { newName }) => {
      const id = renameTarget(project, file, offset)?.id;
      return id === undefined ? undefined : toWorkspaceEdit(documents, rename(sharing(project, id), id, newName));
    }),
  );
  connection.onDocumentSymbol(inModel((_, file) => documentSymbols(file).map((item) => toDocumentSymbol(file, item))));
  connection.onWorkspaceSymbol(({ query }) =>
    session.query(() =>
      distinct(
        workspaceSymbols(workspace.projects(), query).map((found) => {
          return {
            name: found.name,
            containerName: found.namespace,
            kind: symbolKind(found.type),
            location: toLocation(documents, found),
          };
        }),
      ),
    ),
  );
  connection.onFoldingRanges(inModel((_, file) => foldingRanges(file)));
  connection.onDocumentFormatting(inModel((_, file) => formatting(file).map(toTextEdit)));
  connection.languages.inlayHint.on(
    inModel((_project, file, _offset, { range }) =>
      inlayHints(file, toSpan(file, range)).map(({ offset, label }) => ({
        position: file.positionAt(offset),
        label,
        kind: InlayHintKind.Type,
        paddingLeft: true,
      })),
    ),
  );
  connection.onCodeAction(
    inModel((project, file, _offset, { range, context: { diagnostics, only } }) => {
      const faults = diagnostics.map((diagnostic) => toSpan(file, diagnostic.range));
      const actions = actionsAt(project, file, toSpan(file, range), faults).map(
        (action): CodeAction => ({
          title: action.title,
          kind: action.optional ? "refactor.rewrite" : "quickfix",
          diagnostics: diagnostics.filter((_, index) => overlaps(action, faults[index])),
          edit: toWorkspaceEdit(documents, action.edits),
        }),
      );
      return actions.filter(({ kind }) => !only || only.some((wanted) => `${kind}.`.startsWith(`${wanted}.`)));
    }),
  );
}
