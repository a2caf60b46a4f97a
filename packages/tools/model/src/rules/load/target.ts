import { forEachLink, type Relationship } from "@swage/selector";
import { didYouMean, type Holder, MIXIN, type Shape, TRAIT } from "@swage/shapes";
import { findHolder } from "../../model";
import { suggestion } from "../../suggestions";
import type { ModelIndex } from "../model-index";
import type { EventDetails, Rule, RuleContext } from "../rule";
import { hasTrait, isString, memberOf } from "../traits";

interface Role {
  /** Completes "must target…". */
  readonly wants: string;
  accepts(shape: Shape): boolean;
}

const DATA: Role = { wants: "a data shape", accepts: (shape) => "members" in shape };
const STRING: Role = { wants: "a string", accepts: isString };
const OPERATION: Role = { wants: "an operation", accepts: ({ type }) => type === "operation" };
const MESSAGE: Role = {
  wants: "a structure with no @error trait",
  accepts: (shape) => shape.type === "structure" && !hasTrait(shape, "error"),
};

/** All other relationships lead to operations. */
const ROLES: { readonly [Name in Relationship]?: Role } = {
  input: MESSAGE,
  output: MESSAGE,
  error: {
    wants: "a structure with the @error trait",
    accepts: (shape) => shape.type === "structure" && hasTrait(shape, "error"),
  },
  identifier: STRING,
  property: DATA,
  resource: { wants: "a resource", accepts: ({ type }) => type === "resource" },
};

/** Each shape that a member or property names must be defined, and be of the right kind. */
export const target: Rule = {
  id: "Target",
  stage: "references",
  check(context) {
    const { index, error } = context;
    for (const [id, members] of index.members) {
      const problem = problemWith(id, DATA, context);
      if (problem)
        for (const member of members)
          error(member, `${member.id} targets ${problem.text}`, detailsOf(member, id, problem, index));
    }
    for (const [id, links] of index.links) {
      for (const { from, relationship } of links) {
        if (relationship === "mixin") {
          if (!hasTrait(index.get(id), MIXIN))
            error(from, `${id} cannot be mixed in: it has no @mixin trait`, { reference: id, onLoad: "error" });
          continue;
        }
        const problem = problemWith(id, ROLES[relationship] ?? OPERATION, context);
        if (problem)
          error(from, `the ${relationship} of ${from.id} targets ${problem.text}`, detailsOf(from, id, problem, index));
      }
    }
    for (const map of index.ofType("map")) {
      const key = map.members.get("key");
      const shape = index.targetOf(key);
      if (!key || !shape || isString(shape) || problemWith(shape.id, DATA, context)) continue;
      const location = context.origin?.reference(key, shape.id) ?? key.location;
      error(map, `${key.id} targets the ${shape.type} ${shape.id}, but must target a string`, {
        location,
        onLoad: "error",
      });
    }
  },
};

interface Problem {
  readonly text: string;
  readonly id?: string;
}

function problemWith(id: string, role: Role, { model, index, origin }: RuleContext): Problem | undefined {
  const shape = findHolder(model, id) ?? index.get(id);
  if (!shape) {
    if (origin && !origin.lacks(id) && !id.includes("$")) return undefined;
    const meant = suggestion(id, index, () => [...model.shapes.values()].filter(role.accepts).map(({ id }) => id));
    return { id: "Target.UnresolvedShape", text: `the unknown shape ${id}${didYouMean(meant)}` };
  }
  if ("target" in shape) return { text: `the member ${id}, but must target ${role.wants}` };
  if (shape.traits.has(TRAIT)) return { text: `the trait ${id}, which can only be applied` };
  if (shape.traits.has(MIXIN)) return { text: `the mixin ${id}, which can only be mixed in` };
  return role.accepts(shape) ? undefined : { text: `the ${shape.type} ${id}, but must target ${role.wants}` };
}

/** A load reports a mixin's fault once, and not again for each shape that uses it. */
function detailsOf(holder: Holder, reference: string, { id }: Problem, index: ModelIndex): EventDetails {
  const { mixins } = "target" in holder ? index.containerOf(holder) : holder;
  const isInherited = mixins.some((mixin) => names(index.get(mixin), holder, reference));
  return { id, reference, onLoad: isInherited ? undefined : "error" };
}

function names(mixin: Shape | undefined, holder: Holder, reference: string): boolean {
  if ("target" in holder) return memberOf(mixin, holder.name)?.target === reference;
  let found = false;
  if (mixin) forEachLink(mixin, (id) => (found ||= id === reference));
  return found;
}
