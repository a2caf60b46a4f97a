import { isShapeId, nameOf, rootOf } from "@swage/model";
import { keyText, mentionAt, pathTo, type SyntaxNode, walk } from "@swage/syntax";
import { type Occurrence, partsOfId } from "../project/outline";
import type { Project } from "../project/project";
import { fieldsOf } from "../project/sketch";
import type { SourceFile } from "../project/source-file";
import { holderOf, idRefOf, slotIn, slotOf } from "./slots";

/** The shape or member whose name is at `offset`. */
export function occurrenceAt(project: Project, file: SourceFile, offset: number): Occurrence | undefined {
  const holds = ({ start, end }: Occurrence): boolean => start <= offset && offset <= end;
  if (file.isJson) return file.outline.occurrences.find(holds);
  const at = (position: number): Occurrence[] => {
    const path = pathTo(file.tree, position);
    const last = path.at(-1);
    // The `@` of a trait and the `$` of a member count as their names.
    const name = last && "name" in last && last.name?.start === position + 1 ? last.name : undefined;
    return last ? occurrencesOf(project, file, name ? [...path, name] : path) : [];
  };
  const found = at(offset);
  return found.find(holds) ?? found[0] ?? at(offset - 1).find(holds);
}

/** Each place in a file that names the shape or member `id`. */
export function occurrencesIn(project: Project, file: SourceFile, id: string): Occurrence[] {
  if (file.isJson) return file.outline.occurrences.filter((each) => each.id === id);
  const name = id.split("$")[1] ?? nameOf(id);
  const inline = file.outline.declarations.filter((each) => each.role && each.id === id);
  const found: Occurrence[] = inline.map(({ start, end }) => ({ id, start, end, declares: true }));
  if (!file.text.includes(name)) return found;
  walk(file.tree.statements, (node, ancestors) => {
    const text = "text" in node ? node.text : node.kind === "string" ? node.value : "";
    if (!text.includes(name) || (ancestors.at(-1)?.kind === "property" && node.kind === "name")) return;
    found.push(...occurrencesOf(project, file, [...ancestors, node]).filter((each) => each.id === id));
  });
  return found;
}

/** What the last node of `path` names. An id of a member names its shape too. */
function occurrencesOf(project: Project, file: SourceFile, path: readonly SyntaxNode[]): Occurrence[] {
  const node = path[path.length - 1];
  const parent = path.at(-2);
  const quotes = node.kind === "string" ? 1 : 0;
  const span = { start: node.start + quotes, end: node.end - quotes };
  const named = (id: string | undefined, declares: boolean): Occurrence[] => {
    const origin = id && originOf(project, id);
    return origin ? [{ ...span, id: origin, declares: declares && origin === id }] : [];
  };

  const written = mentionAt(node, path.slice(0, -1)) ?? idRefAt(project, file, path);
  if (written !== undefined) {
    if (written !== file.slice(span)) return [];
    // Metadata comes before the namespace, so only the prelude is in its scope.
    const id =
      path[0].kind === "metadata" && !written.includes("#") ? `smithy.api#${written}` : project.resolve(file, written);
    return partsOfId(written, id, span.start).map((part) => ({ ...part, id: originOf(project, part.id) }));
  }
  if ((parent?.kind === "shape" || parent?.kind === "member") && parent.name === node)
    return named(holderOf(project, file, path), true);
  if (parent?.kind === "property" && parent.value?.kind === "shape")
    return named(file.outline.idOf.get(parent.value), true);
  if (parent?.kind !== "entry" || parent.key !== node) return [];
  const [shape, body, table] = path;
  if (shape.kind === "shape" && body === shape.body && table.kind === "entry" && path.length === 6) {
    const isField = /^(?:identifiers|properties)$/.test(keyText(table.key));
    return isField ? named(`${file.outline.idOf.get(shape)}$${keyText(parent.key)}`, true) : [];
  }
  const outer = slotOf(project, file, path.slice(0, -2));
  return outer?.shape.type === "map" ? [] : named(slotIn(project, outer, keyText(parent.key))?.member?.id, false);
}

/** A quoted shape id, in a place that @idRef marks as one. */
function idRefAt(project: Project, file: SourceFile, path: readonly SyntaxNode[]): string | undefined {
  const [parent, node] = path.slice(-2);
  if (node?.kind !== "string" || !isShapeId(node.value)) return undefined;
  const isKey = parent.kind === "entry" && parent.key === node;
  const slot = isKey ? slotIn(project, slotOf(project, file, path.slice(0, -2)), "key") : slotOf(project, file, path);
  return idRefOf(slot) ? node.value : undefined;
}

/** A member that comes from a mixin, or takes its target from a resource, is the one that it comes from. */
function originOf(project: Project, id: string): string {
  const name = id.split("$")[1];
  const seen = new Set<string>();
  let root = rootOf(id);
  while (name !== undefined && !seen.has(root)) {
    seen.add(root);
    root =
      project.shape(root)?.mixins.find((mixin) => project.member(`${mixin}$${name}`)) ??
      boundResource(project, root, name) ??
      root;
  }
  return name === undefined ? id : `${root}$${name}`;
}

function boundResource(project: Project, id: string, name: string): string | undefined {
  const [declared] = project.declarations.get(id) ?? [];
  const { resource, body } = declared?.declaration.node ?? {};
  const isElided = body?.kind === "members" && body.items.some((member) => member.elided && member.name?.text === name);
  const bound = isElided && resource?.value ? project.resolve(declared.file, resource.value.text) : undefined;
  return bound && fieldsOf(project.shape(bound)).has(name) ? bound : undefined;
}
