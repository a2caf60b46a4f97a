import { type DataShape, type Shape, UNIT } from "@swage/shapes";
import { LIFECYCLE, type Link } from "../statements";

type Linked = Exclude<Shape, DataShape>;

/** Builds a service, resource or operation from the shapes that it names, after those that its mixins do. */
export function linkedShape(
  { id, location, traits, mixins: names }: Pick<Shape, "id" | "location" | "traits" | "mixins">,
  type: Linked["type"],
  links: readonly Link[],
  version: string | undefined,
  mixins: readonly Shape[],
): Linked {
  const base = { id, location, traits, mixins: names };
  const linked = (name: string): Link[] => links.filter(({ property }) => property === name);
  const ids = (name: string, inherited: readonly string[] = []): string[] => [
    ...new Set([...inherited, ...linked(name).map(({ target }) => target.id)]),
  ];
  const named = (property: string): [string, string][] =>
    linked(property).map(({ name = "", target }) => [name, target.id]);
  if (type === "operation") {
    const only = (name: string): string => links.find(({ property }) => property === name)?.target.id ?? UNIT;
    const errors = ids(
      "errors",
      mixins.flatMap((mixin) => (mixin.type === type ? mixin.errors : [])),
    );
    return { id, location, traits, mixins: names, type, input: only("input"), output: only("output"), errors };
  }
  if (type === "resource") {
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
  }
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
    version: version || parents.findLast((parent) => parent.version)?.version,
    operations: merged("operations"),
    resources: merged("resources"),
    errors: merged("errors"),
    rename: new Map([...parents.flatMap(({ rename }) => [...rename]), ...renamed]),
  };
}
