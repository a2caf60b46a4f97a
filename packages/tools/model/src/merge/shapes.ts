import {
  asList,
  didYouMean,
  equalValues,
  fieldOf,
  MIXIN,
  type NodeObject,
  type Shape,
  type Trait,
  UNIT,
} from "@swage/shapes";
import { builtinShape } from "../builtin/shapes";
import { formatLocation } from "../diagnostics";
import { writeShape } from "../json/write-ast";
import type { Report } from "../report";
import type { ShapeStatement } from "../statements";
import { suggestion } from "../suggestions";
import type { BuildContext } from "./context";
import { linkedShape } from "./links";
import { buildMembers } from "./members";
import { inheritTraits } from "./traits";

/** Builds a shape from its definitions, which may differ only in their traits. Undefined if it is unusable. */
export function mergeDefinitions(statements: readonly ShapeStatement[], context: BuildContext): Shape | undefined {
  if (statements.length === 1) return buildShape(statements[0], context);
  const [first, ...others] = statements.flatMap((statement) => buildShape(statement, context) ?? []);
  const outline = (shape: Shape): NodeObject => ({ ...writeShape(shape, [], true), mixins: [...shape.mixins] });
  for (const other of others) {
    const { id: shapeId, location } = other;
    const earlier = `its definition at ${formatLocation(first.location)}`;
    if (!equalValues(outline(first), outline(other)))
      context.report.error(location, `${shapeId} conflicts with ${earlier}`, { shapeId });
    else {
      const subject = { id: "Model.IgnoredDuplicateDefinition", severity: "NOTE", shapeId, onLoad: undefined } as const;
      context.report.warning(location, `${shapeId} repeats ${earlier}`, subject);
    }
  }
  return first;
}

function buildShape(statement: ShapeStatement, context: BuildContext): Shape | undefined {
  const { id, location } = statement;
  const type = statement.type === "set" ? "list" : statement.type;
  const mixins = mixinsOf(statement, type, context);
  if (!mixins) return undefined;
  let traits = inheritTraits(mixins.map(inheritable), context.traits.get(id));
  if (statement.type === "set") traits = new Map([...traits, ["smithy.api#uniqueItems", { value: {}, location }]]);
  if (traits.has(MIXIN)) checkMixinLinks(statement, context.report);

  const names = mixins.map(({ id }) => id);
  if (type === "service" || type === "resource" || type === "operation") {
    return linkedShape({ id, location, traits, mixins: names }, type, statement.links, statement.version, mixins);
  }
  const members = buildMembers(statement, mixins, context);
  return members && { id, location, traits, mixins: names, type, members };
}

function mixinsOf(
  statement: ShapeStatement,
  type: Shape["type"],
  { catalog, built, report }: BuildContext,
): Shape[] | undefined {
  const mixins = new Set<Shape>();
  const shapeId = statement.id;
  let usable = true;
  for (const { id, location } of statement.mixins) {
    const mixin = catalog.statements.has(id) ? built.get(id) : builtinShape(id);
    if (mixin?.type === type) {
      mixins.add(mixin);
      continue;
    }
    usable = false;
    if (mixin) report.error(location, `the ${mixin.type} ${id} cannot be mixed into a ${type}`, { shapeId });
    else if (catalog.statements.has(id))
      report.error(location, `the mixin ${id} has an error`, { shapeId, onLoad: undefined });
    else if (catalog.lacks(id) || id.includes("$")) {
      const meant = suggestion(id, catalog, () => catalog.ids().filter((id) => catalog.typeOf(id) === type));
      report.error(location, `unknown mixin ${id}${didYouMean(meant)}`, { shapeId });
    }
  }
  return usable ? [...mixins] : undefined;
}

/** The traits that a mixin passes on. */
export function inheritable({ traits }: Shape): ReadonlyMap<string, Trait> {
  const local = new Set([MIXIN, ...asList(fieldOf(traits.get(MIXIN)?.value, "localTraits"))]);
  return new Map([...traits].filter(([id]) => !local.has(id)));
}

/** An operation mixin may name only errors, and a resource mixin nothing. */
function checkMixinLinks({ id, type, links }: ShapeStatement, report: Report): void {
  for (const { property, target } of links) {
    if (type === "resource" || (type === "operation" && property !== "errors" && target.id !== UNIT)) {
      report.error(target.location, `a mixin ${type} cannot have \`${property}\``, { shapeId: id });
    }
  }
}
