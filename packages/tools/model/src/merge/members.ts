import { ENUM_VALUE, type MemberShape, namespaceOf, type Shape, type SourceLocation } from "@swage/shapes";
import { fixedMembers, type ShapeStatement } from "../statements";
import type { BuildContext } from "./context";
import { inheritTraits } from "./traits";

interface Draft {
  readonly target: string;
  location: SourceLocation;
  /** The members of mixins that it comes from. */
  readonly parents: MemberShape[];
}

/** The members of a shape: those of its mixins, then its own. Undefined if it lacks one that it needs. */
export function buildMembers(
  statement: ShapeStatement,
  mixins: readonly Shape[],
  context: BuildContext,
): Map<string, MemberShape> | undefined {
  const drafts = draftMembers(statement, mixins, context);
  const members = new Map<string, MemberShape>();
  const { id: shapeId, type } = statement;
  const missing = fixedMembers(type)?.filter((name) => !drafts.has(name)) ?? [];
  if (missing.length > 0 || (drafts.size === 0 && (type === "enum" || type === "intEnum"))) {
    const problem =
      missing.length > 0 ? `needs a member named ${missing.join(" and one named ")}` : "must have a member";
    context.report.error(statement.location, `the ${type} ${shapeId} ${problem}`, { shapeId });
    return undefined;
  }
  for (const name of fixedMembers(type) ?? drafts.keys()) {
    const id = `${shapeId}$${name}`;
    const { target, location, parents } = drafts.get(name) as Draft;
    let traits = inheritTraits(
      parents.map(({ traits }) => traits),
      context.traits.get(id),
    );
    if (type === "enum" && !traits.has(ENUM_VALUE)) {
      traits = new Map([...traits, [ENUM_VALUE, { value: name, location }]]);
    }
    members.set(name, { id, name, target, location, traits });
  }
  return members;
}

function draftMembers(statement: ShapeStatement, mixins: readonly Shape[], context: BuildContext): Map<string, Draft> {
  const { report } = context;
  const shapeId = statement.id;
  const drafts = new Map<string, Draft>();
  const draft = (name: string, target: string, location: SourceLocation, blamed: SourceLocation): Draft => {
    const found = drafts.get(name) ?? { target, location, parents: [] };
    drafts.set(name, found);
    if (found.target !== target) {
      report.error(
        blamed,
        `the member ${name} targets ${target}, but ${found.parents[0].id} in a mixin targets ${found.target}`,
        { shapeId: `${shapeId}$${name}` },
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
    if (seen.has(name)) report.error(location, `the member ${name} is given twice`, { shapeId });
    else if (fixed && !fixed.includes(name)) {
      report.error(location, `a ${statement.type} has no member ${name}, only ${fixed.join(" and ")}`, { shapeId });
    } else if (target !== undefined) draft(name, target, location, location);
    else if (fromResource)
      report.error(location, `$${name} has no target: no mixin or bound resource has that name`, {
        shapeId: `${shapeId}$${name}`,
      });
    seen.add(name);
  }
  return drafts;
}

/** The identifiers and properties of the resource after `for`. Undefined where that names no resource. */
function resourceTargets(
  { id: shapeId, resource, members }: ShapeStatement,
  { catalog, traits, report }: BuildContext,
): Map<string, string> | undefined {
  if (!resource) return new Map();
  const { id, location } = resource;
  const [found] = catalog.statements.get(id) ?? [];
  if (traits.get(id)?.has("smithy.api#private") && namespaceOf(id) !== namespaceOf(shapeId)) {
    const subject = { id: "PrivateAccess", severity: "DANGER", shapeId, onLoad: undefined } as const;
    report.error(location, `${id} is private to its namespace`, subject);
  }
  if (found?.type === "resource") {
    const named = (wanted: string): [string, string][] =>
      found.links.flatMap(({ property, name = "", target }) => (property === wanted ? [[name, target.id]] : []));
    return new Map([...named("identifiers"), ...named("properties")]);
  }
  if (catalog.typeOf(id) || catalog.lacks(id) || id.includes("$")) {
    const message = `\`for\` must name a resource, and ${id} is ${catalog.typeOf(id) ? "not one" : "unknown"}`;
    const elided = members.filter(({ target }) => !target);
    for (const { name } of elided)
      report.error(location, message, { shapeId: catalog.typeOf(id) ? `${shapeId}$${name}` : shapeId });
    if (elided.length === 0) report.warning(location, message, { shapeId });
  }
  return undefined;
}
