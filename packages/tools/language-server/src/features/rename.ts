import { isIdentifier, nameOf, namespaceOf, rootOf } from "@swage/model";
import { usedNames } from "@swage/syntax";
import type { Occurrence } from "../project/outline";
import type { Project } from "../project/project";
import { fieldsOf } from "../project/sketch";
import type { Edit, SourceFile } from "../project/source-file";
import { references } from "./navigation";
import { occurrenceAt } from "./occurrences";

/** Why something that the user asked for is not done. */
export class Refusal extends Error {}

/** The name at `offset`, if there is one. Throws a `Refusal` if it cannot be renamed. */
export function renameTarget(project: Project, file: SourceFile, offset: number): Occurrence | undefined {
  const target = occurrenceAt(project, file, offset);
  if (!target) return undefined;
  const { id } = target;
  const [declared] = project.declarations.get(rootOf(id)) ?? [];
  if (!declared) throw new Refusal(`${id} is ${project.has(rootOf(id)) ? "built in" : "not defined"}`);
  if (!project.owns(declared.file)) throw new Refusal(`${id} is defined in an import, ${declared.file.path}`);
  if (declared.declaration.role && !id.includes("$"))
    throw new Refusal(`${id} is named after its operation: rename that`);
  if (id.includes("$") && /^(?:list|set|map)$/.test(declared.declaration.type)) {
    throw new Refusal(`The members of a ${declared.declaration.type} have fixed names`);
  }
  return target;
}

/** The edits that rename a shape or member everywhere. Throws a `Refusal` rather than change what another name means. */
export function rename(projects: readonly Project[], id: string, name: string): Edit[] {
  if (!isIdentifier(name)) throw new Refusal(`${JSON.stringify(name)} is not an identifier`);
  if (name === (id.split("$")[1] ?? nameOf(id))) return [];
  const owned = new Set(
    projects.flatMap((project) => project.files.filter((file) => project.owns(file)).map(({ path }) => path)),
  );
  return [[id, name], ...inlineRenames(projects[0], id, name)].flatMap(([old, to]) => {
    for (const project of projects) (old.includes("$") ? checkMemberName : checkShapeName)(project, old, to);
    const places = references(projects, old, old === id);
    const foreign = places.find(({ file }) => !owned.has(file.path));
    if (foreign) throw new Refusal(`${old} is also named in an import, ${foreign.file.path}`);
    return places.map((place) => place.file.replace(place, to));
  });
}

/** The inline input and output of an operation take their names from it. */
function inlineRenames(project: Project, id: string, name: string): [string, string][] {
  return (project.declarations.get(id) ?? []).flatMap(({ file, declaration: { node } }) =>
    (node?.body?.kind === "properties" ? node.body.items : []).flatMap(({ value }): [string, string][] => {
      const inline = value?.kind === "shape" ? file.outline.idOf.get(value) : undefined;
      return inline ? [[inline, name + inline.slice(id.length)]] : [];
    }),
  );
}

function checkShapeName(project: Project, id: string, name: string): void {
  const namespace = namespaceOf(id);
  const wanted = `${namespace}#${name}`.toLowerCase();
  const taken = [...project.declarations.keys()].find((other) => other !== id && other.toLowerCase() === wanted);
  if (taken) throw new Refusal(`There is already a shape ${taken}`);
  if (/^(?:true|false|null)$/.test(name)) throw new Refusal(`In a value, ${name} would not be read as a shape id`);
  for (const file of project.files) {
    const { namespace: own, imports } = file.outline;
    const isImported = imports.get(nameOf(id)) === id;
    if (own !== namespace && !isImported) continue;
    const other = project.resolve(file, name);
    const clashes = imports.has(name)
      ? isImported || usedNames(file.tree).has(nameOf(id)) || file.outline.declarations.some((each) => each.id === id)
      : project.has(other) &&
        (usedNames(file.tree).has(name) || file.outline.declarations.some((each) => each.id === other));
    if (clashes) throw new Refusal(`In ${file.path}, ${name} already means ${other}`);
  }
}

/** The shapes that take the member from a mixin must have the name free too. */
function checkMemberName(project: Project, id: string, name: string): void {
  const [root, old] = id.split("$");
  const holders = new Set([root]);
  for (const holder of holders) {
    const shape = project.shape(holder);
    const names = [...(shape && "members" in shape ? shape.members : fieldsOf(shape)).keys()];
    const taken = names.find((other) => other !== old && other.toLowerCase() === name.toLowerCase());
    if (taken) throw new Refusal(`${holder} already has a member ${taken}`);
    if (!shape?.traits.has("smithy.api#mixin")) continue;
    for (const user of project.declarations.keys()) if (project.shape(user)?.mixins.includes(holder)) holders.add(user);
  }
}
