import { asList, didYouMean, equalValues, fieldOf, MIXIN, type Shape, type Trait, UNIT } from "@swage/shapes";
import { formatLocation } from "../diagnostics";
import { writeShape } from "../json/write-ast";
import type { Report } from "../report";
import { LIFECYCLE, type ShapeStatement } from "../statements";
import type { BuildContext } from "./context";
import { buildMembers } from "./members";
import { inheritTraits } from "./traits";

/** Builds a shape from its definitions, which may differ only in their traits. Undefined if a mixin is unusable. */
export function mergeDefinitions(statements: readonly ShapeStatement[], context: BuildContext): Shape | undefined {
  const [first, ...others] = statements.flatMap((statement) => buildShape(statement, context) ?? []);
  const outline = (shape: Shape): ReturnType<typeof writeShape> => ({
    ...writeShape(shape, [], true),
    mixins: [...shape.mixins],
  });
  for (const other of others) {
    if (equalValues(outline(first), outline(other))) continue;
    context.report.error(
      other.location,
      `${other.id} conflicts with its definition at ${formatLocation(first.location)}`,
    );
  }
  return first;
}

function buildShape(statement: ShapeStatement, context: BuildContext): Shape | undefined {
  const { id, location, links } = statement;
  const type = statement.type === "set" ? "list" : statement.type;
  const mixins = mixinsOf(statement, type, context);
  if (!mixins) return undefined;
  let traits = inheritTraits(mixins.map(inheritable), context.traits.get(id));
  if (statement.type === "set") traits = new Map([...traits, ["smithy.api#uniqueItems", { value: {}, location }]]);
  if (traits.has(MIXIN)) checkMixinLinks(statement, context.report);

  const base = { id, location, traits, mixins: mixins.map(({ id }) => id) };
  const linked = (name: string): typeof links => links.filter(({ property }) => property === name);
  const ids = (name: string, inherited: readonly string[] = []): string[] => [
    ...new Set([...inherited, ...linked(name).map(({ target }) => target.id)]),
  ];
  const named = (property: string): [string, string][] =>
    linked(property).map(({ name = "", target }) => [name, target.id]);
  switch (type) {
    case "operation": {
      const errors = ids(
        "errors",
        mixins.flatMap((mixin) => (mixin.type === type ? mixin.errors : [])),
      );
      return { ...base, type, input: ids("input")[0] ?? UNIT, output: ids("output")[0] ?? UNIT, errors };
    }
    case "service": {
      const parents = mixins.filter((mixin) => mixin.type === type);
      const merged = (name: "operations" | "resources" | "errors"): string[] =>
        ids(
          name,
          parents.flatMap((parent) => parent[name]),
        );
      const renamed = named("rename").map(([name, id]) => [id, name] as const);
      return {
        ...base,
        type,
        version: statement.version || parents.findLast(({ version }) => version)?.version,
        operations: merged("operations"),
        resources: merged("resources"),
        errors: merged("errors"),
        rename: new Map([...parents.flatMap(({ rename }) => [...rename]), ...renamed]),
      };
    }
    case "resource":
      return {
        ...base,
        type,
        identifiers: new Map(named("identifiers")),
        properties: new Map(named("properties")),
        lifecycle: Object.fromEntries(LIFECYCLE.flatMap((name) => ids(name).map((id) => [name, id]))),
        operations: ids("operations"),
        collectionOperations: ids("collectionOperations"),
        resources: ids("resources"),
      };
    default:
      return { ...base, type, members: buildMembers(statement, mixins, context) };
  }
}

function mixinsOf(
  statement: ShapeStatement,
  type: Shape["type"],
  { catalog, built, report }: BuildContext,
): Shape[] | undefined {
  const mixins = new Set<Shape>();
  let usable = true;
  for (const { id, location } of statement.mixins) {
    const mixin = built.get(id) ?? (catalog.statements.has(id) ? undefined : catalog.builtin.get(id));
    if (catalog.lacks(id) || id.includes("$")) {
      report.error(
        location,
        `unknown mixin ${id}${didYouMean(catalog.suggestion(id, (id) => catalog.typeOf(id) === type))}`,
      );
    } else if (mixin && !mixin.traits.has(MIXIN))
      report.error(location, `${id} cannot be mixed in: it has no @mixin trait`);
    else if (mixin && mixin.type !== type)
      report.error(location, `the ${mixin.type} ${id} cannot be mixed into a ${type}`);
    if (mixin?.type === type) mixins.add(mixin);
    else usable = false;
  }
  return usable ? [...mixins] : undefined;
}

/** The traits that a mixin passes on. */
export function inheritable({ traits }: Shape): ReadonlyMap<string, Trait> {
  const local = new Set([MIXIN, ...asList(fieldOf(traits.get(MIXIN)?.value, "localTraits"))]);
  return new Map([...traits].filter(([id]) => !local.has(id)));
}

/** An operation mixin may name only errors, and a resource mixin nothing. */
function checkMixinLinks({ type, links }: ShapeStatement, report: Report): void {
  for (const { property, target } of links) {
    if (type === "resource" || (type === "operation" && property !== "errors" && target.id !== UNIT)) {
      report.error(target.location, `a mixin ${type} cannot have \`${property}\``);
    }
  }
}
