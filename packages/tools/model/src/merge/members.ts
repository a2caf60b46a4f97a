import { ENUM_VALUE, type MemberShape, type Shape, type SourceLocation } from "@swage/shapes";
import { fixedMembers, type ShapeStatement } from "../statements";
import type { BuildContext } from "./context";
import { inheritTraits } from "./traits";

interface Draft {
  readonly target: string;
  location: SourceLocation;
  /** The members of mixins that it comes from. */
  readonly parents: MemberShape[];
}

/** The members of a shape: those of its mixins, then its own. */
export function buildMembers(
  statement: ShapeStatement,
  mixins: readonly Shape[],
  context: BuildContext,
): Map<string, MemberShape> {
  const drafts = draftMembers(statement, mixins, context);
  const members = new Map<string, MemberShape>();
  for (const name of fixedMembers(statement.type) ?? drafts.keys()) {
    const id = `${statement.id}$${name}`;
    const draft = drafts.get(name);
    if (!draft) {
      context.report.error(statement.location, `the ${statement.type} ${statement.id} needs a member named ${name}`);
      continue;
    }
    const { target, location, parents } = draft;
    let traits = inheritTraits(
      parents.map(({ traits }) => traits),
      context.traits.get(id),
    );
    if (statement.type === "enum" && !traits.has(ENUM_VALUE)) {
      traits = new Map([...traits, [ENUM_VALUE, { value: name, location }]]);
    }
    members.set(name, { id, name, target, location, traits });
  }
  return members;
}

function draftMembers(statement: ShapeStatement, mixins: readonly Shape[], context: BuildContext): Map<string, Draft> {
  const { report } = context;
  const drafts = new Map<string, Draft>();
  const draft = (name: string, target: string, location: SourceLocation, blamed: SourceLocation): Draft => {
    const found = drafts.get(name) ?? { target, location, parents: [] };
    drafts.set(name, found);
    if (found.target !== target) {
      report.error(
        blamed,
        `the member ${name} targets ${target}, but ${found.parents[0].id} in a mixin targets ${found.target}`,
      );
    }
    found.location = location;
    return found;
  };
  for (const member of mixins.flatMap((mixin) => ("members" in mixin ? [...mixin.members.values()] : []))) {
    draft(member.name, member.target, member.location, statement.location).parents.push(member);
  }

  const fixed = fixedMembers(statement.type);
  const fromResource = resourceTargets(statement, context);
  const seen = new Set<string>();
  for (const { name, location, target: written } of statement.members) {
    const target = written?.id ?? fromResource?.get(name) ?? drafts.get(name)?.target;
    if (seen.has(name)) report.error(location, `the member ${name} is given twice`);
    else if (fixed && !fixed.includes(name)) {
      report.error(location, `a ${statement.type} has no member ${name}, only ${fixed.join(" and ")}`);
    } else if (target !== undefined) draft(name, target, location, location);
    else if (fromResource) report.error(location, `$${name} has no target: no mixin or bound resource has that name`);
    seen.add(name);
  }
  return drafts;
}

/** The identifiers and properties of the resource after `for`. Undefined where that names no resource. */
function resourceTargets(
  { resource, members }: ShapeStatement,
  { catalog, report }: BuildContext,
): Map<string, string> | undefined {
  if (!resource) return new Map();
  const { id, location } = resource;
  const [found] = catalog.statements.get(id) ?? [];
  if (found?.type === "resource") {
    const named = (wanted: string): [string, string][] =>
      found.links.flatMap(({ property, name = "", target }) => (property === wanted ? [[name, target.id]] : []));
    return new Map([...named("identifiers"), ...named("properties")]);
  }
  if (catalog.typeOf(id) || catalog.lacks(id) || id.includes("$")) {
    const needed = members.some(({ target }) => !target);
    report.add(
      needed ? "error" : "warning",
      location,
      `\`for\` must name a resource, and ${id} is ${catalog.typeOf(id) ? "not one" : "unknown"}`,
    );
  }
  return undefined;
}
