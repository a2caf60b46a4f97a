import { asText, isObject, type NodeObject, type NodeValue } from "@swage/model";
import { sortedObject } from "./json";

/** The named schemas. Each is made when it is first needed, so that no chain of shapes deepens the stack. */
export class Components {
  readonly #schemas = new Map<string, NodeObject | (() => NodeObject)>();
  readonly #prefix: string;

  constructor(pointer: string) {
    this.#prefix = pointer.endsWith("/") ? pointer : `${pointer}/`;
  }

  /** A reference to the schema of this name. Only the first `make` for a name is used. */
  refer(name: string, make: () => NodeObject): NodeObject {
    if (!this.#schemas.has(name)) this.#schemas.set(name, make);
    return { $ref: this.#prefix + name };
  }

  /** As `refer`, but the schema takes the place of any that has the name. */
  replace(name: string, schema: NodeObject): NodeObject {
    this.#schemas.set(name, schema);
    return this.refer(name, () => schema);
  }

  /** What a schema refers to, or else the schema itself. */
  resolve(schema: NodeObject): NodeObject {
    const name = this.#nameIn(schema);
    return name === undefined ? schema : this.#get(name);
  }

  all(): Record<string, NodeObject> {
    // A map's iterator also visits what is added on the way.
    for (const name of this.#schemas.keys()) this.#get(name);
    return sortedObject(this.#schemas as Map<string, NodeObject>);
  }

  /** All but those that nothing refers to. As in the reference, the schemas of a cycle keep each other. */
  usedBy(root: NodeValue): Record<string, NodeObject> {
    const schemas = new Map(Object.entries(this.all()));
    const uses = new Map<string, number>();
    this.#eachName([root, ...schemas.values()], (name) => uses.set(name, (uses.get(name) ?? 0) + 1));
    const unused = [...schemas.keys()].filter((name) => !uses.has(name));
    for (const gone of unused) {
      this.#eachName(schemas.get(gone) ?? null, (name) => {
        uses.set(name, (uses.get(name) as number) - 1);
        if (uses.get(name) === 0) unused.push(name);
      });
      schemas.delete(gone);
    }
    return Object.fromEntries(schemas);
  }

  #get(name: string): NodeObject {
    const entry = this.#schemas.get(name) as NodeObject | (() => NodeObject);
    const schema = typeof entry === "function" ? entry() : entry;
    this.#schemas.set(name, schema);
    return schema;
  }

  #nameIn(object: NodeObject): string | undefined {
    const pointer = asText(object.$ref);
    return pointer?.startsWith(this.#prefix) ? pointer.slice(this.#prefix.length) : undefined;
  }

  #eachName(value: NodeValue, visit: (name: string) => void): void {
    if (!isObject(value) && !Array.isArray(value)) return;
    const name = Array.isArray(value) ? undefined : this.#nameIn(value);
    if (name !== undefined) visit(name);
    for (const item of Object.values(value)) this.#eachName(item, visit);
  }
}
