import type { Schema, ServiceSchema } from "@swage/schema";
import { type Closure, reachableFrom } from "./closure";
import type { Names } from "./names";

/** More shared shapes than this are divided by their first letter. */
const MOST_IN_ONE_FILE = 200;

/**
 * For split output, the module that declares each shape, each operation and the service, by id. A shape that only one
 * operation uses stands with it, so that a change to the model touches few files.
 */
export function homesOf(service: ServiceSchema, { all }: Closure, names: Names): Map<string, string> {
  const homes = new Map([[service.id, "service"]]);
  const owners = new Map<Schema, string | undefined>(
    [...reachableFrom(service.errors)].map((each) => [each, undefined]),
  );
  for (const [name, { id, input, output, errors }] of Object.entries(service.operations)) {
    const home = `operations/${name}`;
    homes.set(id, home);
    for (const schema of reachableFrom([input, output, ...errors]))
      owners.set(schema, owners.has(schema) ? undefined : home);
  }
  const divides = all.filter((schema) => !owners.get(schema)).length > MOST_IN_ONE_FILE;
  for (const schema of all) {
    const letter = names.exported(schema.id, "type").charAt(0).toLowerCase();
    homes.set(schema.id, owners.get(schema) ?? (divides ? `shapes/${letter}` : "shapes"));
  }
  return homes;
}
