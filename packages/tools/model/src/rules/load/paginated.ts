import {
  asText,
  closest,
  didYouMean,
  fieldOf,
  type MemberShape,
  MIXIN,
  type OperationShape,
  type ServiceShape,
  type Shape,
} from "@swage/shapes";
import type { Rule, RuleContext } from "../rule";
import { hasTrait, memberOf, membersOf, traitValue } from "../traits";

interface Setting {
  readonly name: string;
  /** Only a setting of the output may be a path. */
  readonly side: "input" | "output";
  readonly wants: string;
  readonly types: readonly Shape["type"][];
  /** Types that work, but that not every SDK supports. */
  readonly unwise: readonly Shape["type"][];
  readonly ifRequired?: "ERROR" | "DANGER" | "WARNING";
}

const TOKEN = { wants: "a string or map", types: ["string"], unwise: ["map"] } as const;
const SETTINGS: readonly Setting[] = [
  { name: "inputToken", side: "input", ...TOKEN, ifRequired: "ERROR" },
  { name: "outputToken", side: "output", ...TOKEN, ifRequired: "DANGER" },
  {
    name: "pageSize",
    side: "input",
    wants: "an integer",
    types: ["integer"],
    unwise: ["byte", "short", "long"],
    ifRequired: "WARNING",
  },
  { name: "items", side: "output", wants: "a list or map", types: ["list", "map"], unwise: [] },
];

const trait = "paginated";

/** The members that @paginated names, on the operation or its service, must exist and be of the right types. */
export const paginatedTrait: Rule = {
  id: "PaginatedTrait",
  check(context) {
    const { index, loading } = context;
    const sound = new Set<OperationShape>();
    for (const [operation] of index.uses("operation", trait)) {
      const results = SETTINGS.map((setting) => checkSetting(setting, operation, undefined, context));
      if (loading || results.every(Boolean)) sound.add(operation);
    }
    if (sound.size === 0) return;
    for (const service of index.ofType("service")) {
      for (const operation of index.operationsOf(service).filter((operation) => sound.has(operation))) {
        const inherited = SETTINGS.filter(({ name }) => fieldOf(traitValue(operation, trait), name) === undefined);
        for (const setting of inherited) checkSetting(setting, operation, service, context);
      }
    }
  },
};

/** Checks the operation's own setting, or with `service` the one that it gets from there. False if it reports any. */
function checkSetting(
  setting: Setting,
  operation: OperationShape,
  service: ServiceShape | undefined,
  context: RuleContext,
): boolean {
  const { name, side, wants, types, unwise, ifRequired } = setting;
  const owner = service ?? operation;
  const onLoad = hasTrait(owner, MIXIN) ? undefined : "error";
  const path = asText(fieldOf(traitValue(owner, trait), name));
  if (!path) {
    if (service && path === undefined && name.endsWith("Token"))
      context.error(operation, `@paginated needs an ${name}, here or on ${service.id}`, { trait, onLoad });
    return true;
  }
  let isSound = true;
  const report = (
    severity: "ERROR" | "DANGER" | "WARNING",
    problem: string,
    kind?: string,
    stops = severity === "ERROR",
  ): void => {
    isSound = false;
    context.report(severity, operation, `@paginated.${name}${service ? `, from ${service.id},` : ""} ${problem}`, {
      id: kind && `PaginatedTrait.${kind}.${name}`,
      trait,
      path: service ? undefined : [name],
      onLoad: stops ? onLoad : undefined,
    });
  };
  const steps = side === "output" ? path.split(".") : [path];
  const member = follow(steps, context.index.get(operation[side]), context);
  if (typeof member === "string") report("ERROR", member);
  if (typeof member !== "object") return isSound;

  if (ifRequired && hasTrait(member, "required")) {
    if (ifRequired === "ERROR")
      report("ERROR", `names ${path}, which cannot be @required: the first page has no token`);
    else report(ifRequired, `names ${path}, which should not be @required`, "ShouldNotBeRequired");
  }
  const type = context.index.targetOf(member)?.type;
  if (type && unwise.includes(type))
    report("DANGER", `names ${path}, which should target the type ${types[0]}, not ${type}`, "WrongShapeType");
  else if (type && !types.includes(type)) {
    report(
      "ERROR",
      `names ${path}, which must target ${wants}`,
      undefined,
      !(type === "enum" && types.includes("string")),
    );
  }
  if (steps.length > 2)
    report("WARNING", "is a path of more than two members, which is awkward to use", "DeeplyNested");
  return isSound;
}

/** The member at the end of a path, or what is wrong with the path. Undefined where a target is missing. */
function follow(
  steps: readonly string[],
  start: Shape | undefined,
  { index }: RuleContext,
): MemberShape | string | undefined {
  let shape = start;
  let member: MemberShape | undefined;
  for (const name of steps) {
    if (!shape) return undefined;
    const structure = shape.type === "structure" ? shape : undefined;
    member = memberOf(structure, name);
    if (!member) {
      const meant = closest(
        name,
        membersOf(structure).map(({ name }) => name),
      );
      return `names ${name}, which is not a member of ${shape.id}${didYouMean(meant)}`;
    }
    shape = index.targetOf(member);
  }
  return member;
}
