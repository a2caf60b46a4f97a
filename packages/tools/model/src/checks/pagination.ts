import {
  asText,
  closest,
  didYouMean,
  fieldOf,
  type MemberShape,
  type OperationShape,
  type ServiceShape,
  type Shape,
} from "@swage/shapes";
import { operationsOf } from "../model";
import { type CheckContext, structureOf, traitOf } from "./context";

interface Setting {
  readonly name: string;
  /** Only a setting of the output may be a path. */
  readonly side: "input" | "output";
  readonly types: readonly Shape["type"][];
  readonly wants: string;
}

const SETTINGS: readonly Setting[] = [
  { name: "inputToken", side: "input", types: ["string", "enum", "map"], wants: "a string or map" },
  { name: "outputToken", side: "output", types: ["string", "enum", "map"], wants: "a string or map" },
  { name: "pageSize", side: "input", types: ["byte", "short", "integer", "long"], wants: "an integer" },
  { name: "items", side: "output", types: ["list", "map"], wants: "a list or map" },
];

/** Checks the members that an operation's own @paginated names. */
export function checkPagination(operation: OperationShape, context: CheckContext): void {
  const trait = traitOf(operation, "paginated");
  if (!trait) return;
  for (const setting of SETTINGS) {
    const path = asText(fieldOf(trait.value, setting.name));
    const problem = path && problemWith(path, setting, operation, context);
    if (problem) context.report.error(trait.location, `@paginated.${setting.name} ${problem}`);
  }
}

/** Checks the settings that paginated operations leave to their service. */
export function checkServicePagination(service: ServiceShape, context: CheckContext): void {
  for (const operation of operationsOf(context, service)) {
    const trait = traitOf(operation, "paginated");
    if (!trait) continue;
    for (const setting of SETTINGS.filter(({ name }) => fieldOf(trait.value, name) === undefined)) {
      const { name } = setting;
      const path = asText(fieldOf(traitOf(service, "paginated")?.value, name));
      const problem = path && problemWith(path, setting, operation, context);
      if (problem) context.report.error(trait.location, `@paginated.${name}, from ${service.id}, ${problem}`);
      else if (path === undefined && name.endsWith("Token")) {
        context.report.error(trait.location, `@paginated needs an ${name}, here or on ${service.id}`);
      }
    }
  }
}

function problemWith(
  path: string,
  setting: Setting,
  operation: OperationShape,
  context: CheckContext,
): string | undefined {
  let shape: Shape | undefined = structureOf(context, operation[setting.side]);
  let member: MemberShape | undefined;
  for (const name of setting.side === "output" ? path.split(".") : [path]) {
    if (!shape) return undefined;
    const members: ReadonlyMap<string, MemberShape> = shape.type === "structure" ? shape.members : new Map();
    member = members.get(name);
    if (!member)
      return `names ${name}, which is not a member of ${shape.id}${didYouMean(closest(name, members.keys()))}`;
    shape = context.shapes.get(member.target);
  }
  if (shape && !setting.types.includes(shape.type)) return `names ${path}, which must target ${setting.wants}`;
  const required = setting.name === "inputToken" && traitOf(member, "required");
  return required ? `names ${path}, which cannot be @required: the first page has no token` : undefined;
}
