import { type DataShape, type MemberShape, nameOf, namespaceOf, type OperationShape } from "@swage/model";
import { groupBy } from "../json";
import type { Report } from "../report";
import { type Scope, shapeIn } from "../scope";
import { hasTrait, textOf, withTraits } from "../traits";
import { errorStatusOf } from "./messages";

const STRING = "smithy.api#String";
const STANDS_FOR = "swage.openapi#standsFor";

/** The ids of the errors that a made-up one stands for. Undefined for an error of the model. */
export function errorsBehind(error: DataShape): string[] | undefined {
  return error.traits.get(STANDS_FOR)?.value as string[] | undefined;
}

function made(type: DataShape["type"], id: string, { location }: OperationShape): DataShape {
  return { type, id, location, traits: new Map(), mixins: [], members: new Map() };
}

function withMembers(shape: DataShape, members: readonly Pick<MemberShape, "name" | "target" | "traits">[]): DataShape {
  const { id, location } = shape;
  return { ...shape, members: new Map(members.map((m) => [m.name, { location, ...m, id: `${id}$${m.name}` }])) };
}

/**
 * The reference's `"onErrorStatusConflict": "oneOf"`. Errors of an operation that share a status become one, which has
 * their headers, as strings, and a union of the rest. They lose those headers in every other operation too.
 */
export function withErrorUnions(scope: Scope, report: Report): Scope {
  const shapes = new Map(scope.shapes);

  function unite(operation: OperationShape, status: number, errors: readonly DataShape[]): string {
    const id = `${namespaceOf(scope.service.id)}#${nameOf(operation.id)}${status}Error`;
    const headers = new Map<string, MemberShape>();
    for (const error of errors) {
      const members = groupBy(error.members.values(), (member) => hasTrait(member, "httpHeader"));
      shapes.set(error.id, withMembers(error, members.get(false) ?? []));
      for (const member of members.get(true) ?? []) {
        const [httpHeader, earlier] = [member, headers.get(member.name) ?? member].map((m) => textOf(m, "httpHeader"));
        if (httpHeader !== earlier) {
          const message = `Another ${status} error of ${operation.id} has a member of this name in the header ${earlier}`;
          report.refuse("ErrorStatus", member, `${message}. Set "onErrorStatusConflict": "anyOf"`);
        }
        headers.set(member.name, withTraits({ ...member, target: STRING, traits: new Map() }, { httpHeader }));
      }
    }
    const variants = errors.map((error) => ({ name: nameOf(error.id), target: error.id, traits: new Map() }));
    const union = withMembers(made("union", `${id}Content`, operation), variants);
    const members = [{ name: "errorUnion", target: union.id, traits: new Map() }, ...headers.values()];
    const traits = { httpError: status, [STANDS_FOR]: variants.map(({ target }) => target) };
    shapes.set(STRING, made("string", STRING, operation));
    shapes.set(union.id, union);
    shapes.set(id, withTraits(withMembers(made("structure", id, operation), members), traits));
    return id;
  }

  const operations = scope.operations.map((operation) => {
    const byStatus = groupBy(
      operation.errors.map((id) => shapeIn(scope, id)),
      errorStatusOf,
    );
    const errors = [...byStatus].map(([status, group]) => (group[1] ? unite(operation, status, group) : group[0].id));
    return { ...operation, errors };
  });
  return { service: scope.service, operations, shapes };
}
