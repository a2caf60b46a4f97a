import { formatJson, rootOf } from "@swage/model";
import type { ApplyNode, MemberNode, ShapeNode } from "@swage/syntax";
import type { Edit } from "../../project/source-file";
import { type Action, remove } from "./action";
import { type Migration, membersOf } from "./migration";

const DEFAULT = "smithy.api#default";

function zeroOf(type: string | undefined): string | undefined {
  if (type === "boolean") return "false";
  return /^(?:byte|short|integer|long|float|double)$/.test(type ?? "") ? "0" : undefined;
}

/** In version 2 a shape with no default is boxed, and a member of a structure says so with a null one. */
export function boxSteps(migration: Migration): Action[] {
  const { file, shapes } = migration;
  const step = (holder: ShapeNode | MemberNode, nullable: boolean): Action[] => {
    const box = migration.find(holder, "box");
    if (!box) return [];
    const needsNull = nullable && holder.kind === "member" && !holder.assignment && !migration.find(holder, "default");
    if (!needsNull) return [{ ...box, title: "Remove @box", edits: [remove(file, box)] }];
    const edits = canAssign(migration, holder)
      ? [remove(file, box), file.insert(holder.end, " = null")]
      : [file.replace(box, `${migration.spell("default")}(null)`)];
    return [{ ...box, title: "Replace @box with a default of null", edits }];
  };
  return [
    ...shapes.flatMap(({ node }) =>
      [node, ...membersOf(node)].flatMap((holder) => step(holder, node.type === "structure")),
    ),
    ...file.outline.applies.flatMap((apply) => appliedBoxStep(migration, apply)),
  ];
}

function appliedBoxStep(migration: Migration, apply: ApplyNode): Action[] {
  const { project, file } = migration;
  const box = migration.find(apply, "box");
  if (!box || !apply.target || apply.broken) return [];
  const id = project.resolve(file, apply.target.text);
  const [declared] = project.declarations.get(rootOf(id)) ?? [];
  if (id.includes("$") && declared?.declaration.type === "structure") {
    return [
      {
        ...box,
        title: "Replace @box with a default of null",
        edits: [file.replace(box, `${migration.spell("default")}(null)`)],
      },
    ];
  }
  const edits = [remove(file, apply.traits.length > 1 ? box : apply)];
  const keyword = declared?.declaration.node?.keyword;
  // A shape in another file of version 1 still needs the trait.
  if (keyword && !id.includes("$") && declared.file !== file && declared.file.outline.version === 1) {
    edits.push(declared.file.insert(keyword.start, `${migration.spell("box", declared.file)}\n`));
  }
  return [{ ...box, title: "Remove @box", edits }];
}

/** Writes out the defaults that version 1 implied, and those that a member must repeat from its target. */
export function defaultSteps(migration: Migration): Action[] {
  const { project, file, shapes, wasVersion1 } = migration;
  const zeros = impliedZeros(migration);
  const steps: Action[] = [];
  for (const { id, node } of shapes) {
    const { keyword, name } = node;
    const zero = zeros.get(id);
    if (zero && keyword && name) {
      const edits = [file.insert(keyword.start, migration.traitBefore(keyword.start, "default", `(${zero})`))];
      steps.push({
        start: keyword.start,
        end: name.end,
        title: `Add @default(${zero}), which version 1 implied`,
        edits,
        optional: !wasVersion1,
      });
    }
    for (const member of node.type === "structure" ? membersOf(node) : []) {
      const memberId = `${id}$${member.name?.text}`;
      const target = member.target && project.resolve(file, member.target.text);
      if (!target || member.assignment || ["default", "box"].some((trait) => migration.has(memberId, member, trait)))
        continue;
      const value =
        (wasVersion1 && zeros.get(target)) || defaultOf(migration, target, migration.has(memberId, member, "required"));
      if (value)
        steps.push({
          ...member,
          title: `Add the default ${value} to ${member.name?.text}`,
          edits: [addDefault(migration, member, value)],
        });
    }
  }
  return steps;
}

/** The file's shapes that have no default of their own, and were not boxed when it was last version 1. */
function impliedZeros(migration: Migration): Map<string, string> {
  const { file, shapes } = migration;
  const former = file.outline.version === 2 ? file.former : undefined;
  const unboxed =
    former &&
    new Set(former.outline.declarations.flatMap(({ id, node }) => (node && !migration.find(node, "box") ? id : [])));
  return new Map(
    shapes.flatMap(({ id, node }) => {
      const zero = zeroOf(node.type);
      const isExcused =
        unboxed?.has(id) === false || ["default", "box"].some((trait) => migration.has(id, node, trait));
      return zero && !isExcused ? [[id, zero] as const] : [];
    }),
  );
}

/** The default that a member with this target must have, as text. */
function defaultOf(migration: Migration, target: string, isRequired: boolean): string | undefined {
  const { project } = migration;
  const shape = project.shape(target);
  if (shape?.type === "blob" && shape.traits.has("smithy.api#streaming") && !isRequired) return '""';
  const [declared] = project.declarations.get(target) ?? [];
  const node = declared?.declaration.node;
  if (node && declared.file.outline.version === 1)
    return migration.has(target, node, "box", declared.file) ? undefined : zeroOf(node.type);
  const written = node && migration.find(node, "default", declared.file)?.value;
  const value = shape?.traits.get(DEFAULT)?.value;
  return written ? declared.file.slice(written) : value === undefined ? undefined : formatJson(value).trim();
}

/** `= value` must end its line, and would cut a `///` there off from the next member. */
function canAssign({ file }: Migration, { end }: MemberNode): boolean {
  return /^[ \t]*,?[ \t]*(?:$|\/\/(?!\/))/.test(file.lineAfter(end));
}

function addDefault(migration: Migration, member: MemberNode, value: string): Edit {
  const { file } = migration;
  if (canAssign(migration, member)) return file.insert(member.end, ` = ${value}`);
  const start = member.name?.start ?? member.start;
  return file.insert(start, migration.traitBefore(start, "default", `(${value})`));
}
