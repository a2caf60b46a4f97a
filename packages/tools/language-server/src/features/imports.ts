import { nameOf } from "@swage/model";
import { type UseNode, usedNames } from "@swage/syntax";
import type { Project } from "../project/project";
import type { Edit, SourceFile } from "../project/source-file";

/** How a file can name a shape. */
export interface Spelling {
  readonly text: string;
  /** The `use` statement that it needs. */
  readonly edits: readonly Edit[];
}

/** Spells a shape by its name where that is in scope or can be imported, and otherwise by its whole id. */
export function speller(project: Project, file: SourceFile): (id: string) => Spelling {
  let used: Set<string> | undefined;
  return (id) => {
    const name = nameOf(id);
    const meant = project.resolve(file, name);
    if (meant === id) return { text: name, edits: [] };
    used ??= usedNames(file.tree);
    const isTaken =
      file.outline.imports.has(name) || project.declarations.has(meant) || (project.has(meant) && used.has(name));
    const edit = isTaken ? undefined : addUse(file, id);
    return edit ? { text: name, edits: [edit] } : { text: id, edits: [] };
  };
}

/** After the last `use` that sorts before it, so that a sorted list stays so. */
function addUse(file: SourceFile, id: string): Edit | undefined {
  const { statements } = file.tree;
  const uses = usesOf(file);
  const before = uses.findLast(({ target }) => target && target.text < id);
  if (!before && uses.length > 0) return file.insert(uses[0].start, `use ${id}\n`);
  const end = (before?.target ?? statements.find((node) => node.kind === "namespace")?.name)?.end;
  return end === undefined
    ? undefined
    : file.insert(end + file.lineAfter(end).length, `${before ? "" : "\n"}\nuse ${id}`);
}

function usesOf({ tree }: SourceFile): UseNode[] {
  const uses: UseNode[] = [];
  for (const node of tree.statements) {
    if (node.kind === "shape" || node.kind === "apply") break;
    if (node.kind === "use") uses.push(node);
  }
  return uses;
}

/** None in a broken file, where the name may be in the text that was skipped. */
export function unusedUses(file: SourceFile): UseNode[] {
  const uses = usesOf(file);
  if (uses.length === 0 || file.tree.statements.some(({ broken }) => broken)) return [];
  const used = usedNames(file.tree);
  return uses.filter(({ target }) => target && !used.has(nameOf(target.text)));
}
