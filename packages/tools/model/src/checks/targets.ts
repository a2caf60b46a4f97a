import { didYouMean, MIXIN, type Shape, TRAIT, UNIT } from "@swage/shapes";
import type { Reference } from "../statements";
import { type CheckContext, traitOf } from "./context";

interface Role {
  /** Completes "must target…". */
  readonly wants: string;
  accepts(shape: Shape): boolean;
}

const DATA: Role = { wants: "a data shape", accepts: (shape) => "members" in shape };
const STRING: Role = { wants: "a string", accepts: ({ type }) => type === "string" || type === "enum" };
const NO_VALUE: Role = { wants: UNIT, accepts: ({ id }) => id === UNIT };
const OPERATION: Role = { wants: "an operation", accepts: ({ type }) => type === "operation" };
const MESSAGE: Role = {
  wants: "a structure with no @error trait",
  accepts: (shape) => shape.type === "structure" && !traitOf(shape, "error"),
};
const ERROR: Role = {
  wants: "a structure with the @error trait",
  accepts: (shape) => shape.type === "structure" && !MESSAGE.accepts(shape),
};

/** By the property that names the shape. All other properties name operations. */
const ROLES: { readonly [property: string]: Role | undefined } = {
  input: MESSAGE,
  output: MESSAGE,
  errors: ERROR,
  identifiers: STRING,
  properties: DATA,
  rename: { wants: "a data shape or the service", accepts: ({ type }) => type !== "operation" && type !== "resource" },
  resources: { wants: "a resource", accepts: ({ type }) => type === "resource" },
};

/** Checks that each shape that a member or property names is defined, and is of the right kind. */
export function checkTargets(context: CheckContext): void {
  for (const { id, type, members, links } of context.files.flatMap(({ shapes }) => shapes)) {
    for (const { name, target } of members) {
      const role = type === "enum" || type === "intEnum" ? NO_VALUE : type === "map" && name === "key" ? STRING : DATA;
      if (target) checkTarget(target, role, `${id}$${name}`, context);
    }
    for (const { property, target } of links) {
      checkTarget(target, ROLES[property] ?? OPERATION, `\`${property}\` of ${id}`, context);
    }
  }
}

function checkTarget({ id, location }: Reference, role: Role, subject: string, context: CheckContext): void {
  const { shapes, catalog, report } = context;
  const shape = shapes.get(id);
  const refuse = (problem: string): void => report.error(location, `${subject} targets ${problem}`);
  if (id.includes("$")) refuse(`the member ${id}, but must target ${role.wants}`);
  else if (catalog.lacks(id)) {
    const suggestion = catalog.suggestion(id, (id) => {
      const candidate = shapes.get(id);
      return candidate !== undefined && role.accepts(candidate);
    });
    refuse(`the unknown shape ${id}${didYouMean(suggestion)}`);
  } else if (shape?.traits.has(TRAIT)) refuse(`the trait ${id}, which can only be applied`);
  else if (shape?.traits.has(MIXIN)) refuse(`the mixin ${id}, which can only be mixed in`);
  else if (shape && !role.accepts(shape)) refuse(`the ${shape.type} ${id}, but must target ${role.wants}`);
}
