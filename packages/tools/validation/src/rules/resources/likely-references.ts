import {
  findCycles,
  groupBy,
  type Link,
  listed,
  type MemberShape,
  type ModelIndex,
  type ResourceShape,
  type Rule,
  type Shape,
} from "@swage/model";
import { referencesOf } from "./references";
import { byIdentifier, SHOWN } from "./service-bindings";

/** A member with the name and target of an identifier is likely a reference, unless it is within that resource. */
export const memberShouldReferenceResource: Rule = {
  id: "MemberShouldReferenceResource",
  check({ index, warning }) {
    for (const [key, resources] of byIdentifier(index.ofType("resource"))) {
      const [name, target] = key.split(" ");
      const members = index.once(membersByName, target).get(name) ?? [];
      // The shapes of a cycle are all within the same resources, so one walk serves them.
      const leaders = index.once(cycleLeaders, undefined);
      for (const [leader, alike] of groupBy(
        members,
        (member) => leaders.get(index.containerOf(member)) ?? index.containerOf(member),
      )) {
        const referenced = alike.map((member) =>
          referencesOf(index.containerOf(member)).map(({ resource }) => resource),
        );
        const strangers = outside(resources, leader, SHOWN + referenced.flat().length, index);
        for (const [at, member] of alike.entries()) {
          const likely = strangers.filter(({ id }) => !referenced[at].includes(id)).slice(0, SHOWN);
          if (likely.length > 0)
            warning(
              member,
              `${name} seems to identify a resource such as ${listed(likely)}, which @references on its structure should say`,
            );
        }
      }
    }
  },
};

function membersByName(index: ModelIndex, target: string): Map<string, MemberShape[]> {
  return groupBy(index.targeting(target), ({ name }) => name);
}

function usersOf({ id }: Shape, index: ModelIndex): Shape[] {
  return [
    ...index.linksTo(id).map(({ from }) => from),
    ...index.targeting(id).map((member) => index.containerOf(member)),
  ];
}

function cycleLeaders(index: ModelIndex): Map<Shape, Shape> {
  const cycles = findCycles<Shape>(index.ofType("structure"), (shape) => usersOf(shape, index));
  return new Map(cycles.flatMap((cycle) => cycle.map((shape) => [shape, cycle[0]])));
}

/** The first few of some resources that do not lead to a shape, and whose parents do not. */
function outside(resources: readonly ResourceShape[], start: Shape, count: number, index: ModelIndex): ResourceShape[] {
  // A set's iterator also visits what is added on the way.
  const above = new Set([start]);
  for (const shape of above) for (const user of usersOf(shape, index)) above.add(user);
  const isAbove = ({ from }: Link): boolean => from.type === "resource" && above.has(from);
  const found: ResourceShape[] = [];
  for (const resource of resources) {
    if (above.has(resource) || index.linksTo(resource.id).some(isAbove)) continue;
    if (found.push(resource) === count) break;
  }
  return found;
}
