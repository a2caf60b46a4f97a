import {
  equalValues,
  type Holder,
  isIdentifier,
  type MemberShape,
  MIXIN,
  nameOf,
  type ServiceShape,
  type Shape,
  type Trait,
  UNIT,
} from "@swage/shapes";
import { findHolder } from "../../model";
import { clashes } from "../groups";
import type { ModelIndex } from "../model-index";
import type { OnLoad, Rule, RuleContext } from "../rule";
import { hasTrait, membersOf } from "../traits";

/** The shapes of a service need names of their own, whatever their namespaces. */
export const service: Rule = {
  id: "Service",
  check(context) {
    for (const service of context.index.ofType("service")) {
      const isUsable = !hasTrait(service, MIXIN);
      checkRenames(service, isUsable, context);
      const nameIn = ({ id }: Shape): string => (service.rename.get(id) ?? nameOf(id)).toLowerCase();
      for (const group of clashes(context.index.closureOf(service), nameIn)) {
        for (const shape of group) {
          const others = group.filter((other) => other !== shape);
          for (const other of others.slice(0, OTHERS_SHOWN)) {
            const onLoad = isUsable && group.indexOf(other) < group.indexOf(shape) ? harmOf(shape, other) : undefined;
            const message = `${shape.id} and ${other.id} have the same name in ${service.id}: rename one`;
            context.report(severityOf(shape, other, context.index), shape, message, { onLoad });
          }
        }
      }
    }
  },
};

/** Keeps the events for thousands of namesakes from growing with their square. */
const OTHERS_SHOWN = 5;

/** Only operations and errors go by their names on the wire, and only structures and unions become named types. */
function harmOf(...shapes: Shape[]): OnLoad {
  const isOnWire = (shape: Shape): boolean => shape.type === "operation" || hasTrait(shape, "error");
  if (shapes.some((shape) => shape.id === UNIT || hasTrait(shape, MIXIN))) return undefined;
  if (shapes.every(isOnWire)) return "error";
  return shapes.every((shape) => isOnWire(shape) || shape.type === "structure" || shape.type === "union")
    ? "warning"
    : undefined;
}

function haveSameTraits(a: Holder, b: Holder): boolean {
  const isShared = ([id, { value }]: [string, Trait]): boolean => {
    const other = b.traits.get(id);
    return other !== undefined && equalValues(value, other.value);
  };
  return a.traits.size === b.traits.size && [...a.traits].every(isShared);
}

/** Simple shapes, and lists of them, may share a name if nothing else tells them apart. */
function severityOf(first: Shape, second: Shape, index: ModelIndex): "ERROR" | "WARNING" | "NOTE" {
  const seen = new Set<Shape>();
  let [a, b]: (Shape | undefined)[] = [first, second];
  while (a && b && !seen.has(a)) {
    seen.add(a);
    const isPlain = "members" in a && a.type !== "structure" && a.type !== "union" && a.type !== "map";
    if (!isPlain || a.type !== b.type || !haveSameTraits(a, b)) return "ERROR";
    if (a.type !== "list") break;
    const [[left], [right]]: MemberShape[][] = [membersOf(a), membersOf(b)];
    if (!haveSameTraits(left, right)) return "ERROR";
    [a, b] = [index.targetOf(left), index.targetOf(right)];
  }
  return first.type === "list" ? "WARNING" : "NOTE";
}

function checkRenames(service: ServiceShape, isUsable: boolean, { model, index, error }: RuleContext): void {
  for (const [id, name] of service.rename) {
    const refuse = (problem: string, onLoad: OnLoad): void =>
      error(service, `${id} is renamed${problem}`, { reference: id, onLoad: isUsable ? onLoad : undefined });
    if (!isIdentifier(name)) refuse(` to ${JSON.stringify(name)}, which is not a valid name`, "error");
    else if (name === nameOf(id)) refuse(" to the name that it already has", undefined);
    const shape = findHolder(model, id);
    const root = shape && "target" in shape ? index.containerOf(shape) : shape;
    if (!shape || !root || !index.closureOf(service).has(root)) refuse(`, but is not in ${service.id}`, "warning");
    else if ("target" in shape || shape.type === "operation" || shape.type === "resource") {
      refuse(", but a member, operation or resource cannot be", "error");
    }
  }
}
