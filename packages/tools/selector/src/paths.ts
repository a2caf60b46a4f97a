import { fieldOf, isObject, type NodeValue, nameOf, namespaceOf, rootOf, type ServiceShape } from "@swage/shapes";
import { type Attribute, type Item, isPresent, itemsOf, type Kind, Projection, traitValue } from "./attributes";
import type { Scanner } from "./scanner";
import { type AnyShape, typeOf } from "./shape-types";
import type { Variables } from "./variables";

type Read<T> = (item: T, variables: Variables) => Attribute;
type Property = readonly [result: Kind, read: Read<never>];

/** A planned path of attribute properties. */
export interface Path {
  /** The kind of value that it leads to. */
  readonly kind: Kind;
  readonly variables: readonly string[];
  readonly read: Read<Attribute>;
}

const EMPTY: Property = ["text", () => undefined];
const same = (item: Item): Item => item;
const idOf = ({ id }: AnyShape): string => id;
const lengthOf = (text: string): number => [...text].length;

/** The properties with fixed names. */
const NAMED: Readonly<Record<Kind, Readonly<Record<string, Property>>>> = {
  shape: {
    id: ["id", idOf],
    trait: ["traits", same],
    service: ["service", (shape: AnyShape) => (typeOf(shape) === "service" ? shape : undefined)],
    var: ["variables", same],
  },
  service: { id: ["id", idOf], version: ["text", ({ version }: ServiceShape) => version ?? ""] },
  traits: {
    "(keys)": ["id", ({ traits }: AnyShape) => new Projection([...traits.keys()])],
    "(values)": ["node", ({ traits }: AnyShape) => new Projection([...traits.values()].map(({ value }) => value))],
    "(length)": ["text", ({ traits }: AnyShape) => traits.size],
  },
  variables: {},
  id: {
    namespace: ["text", namespaceOf],
    name: ["text", (id: string) => nameOf(rootOf(id))],
    member: ["text", (id: string) => id.split("$")[1]],
    "(length)": ["text", lengthOf],
  },
  text: { "(length)": ["text", (text: string | number) => lengthOf(`${text}`)] },
  node: {
    "(keys)": ["node", (node: NodeValue) => (isObject(node) ? new Projection(Object.keys(node)) : undefined)],
    "(values)": ["node", (node: NodeValue) => childrenOf(node)],
    "(length)": [
      "text",
      (node: NodeValue) => (typeof node === "string" ? lengthOf(node) : childrenOf(node)?.items.length),
    ],
  },
};

function childrenOf(node: NodeValue): Projection | undefined {
  if (Array.isArray(node)) return new Projection(node);
  return isObject(node) ? new Projection(Object.values(node)) : undefined;
}

/** Undefined where the kind has only fixed names, and this is none of them. */
function propertyOf(kind: Kind, name: string): Property | undefined {
  if (Object.hasOwn(NAMED[kind], name)) return NAMED[kind][name];
  switch (kind) {
    case "traits": {
      const id = name.includes("#") ? name : `smithy.api#${name}`;
      return ["node", (shape: AnyShape) => traitValue(shape, id)];
    }
    case "variables":
      return [
        "shape",
        (_: Item, variables) => variables.get(name) && new Projection([...(variables.get(name)?.shapes() ?? [])]),
      ];
    case "node":
      return ["node", (node: NodeValue) => fieldOf(node, name)];
    case "text":
      return EMPTY;
    default:
      return undefined;
  }
}

/** A projection passes the property on to each of its values. */
function forwarded(read: Read<Item>): Read<Item | Projection> {
  return (value, variables) => {
    if (!(value instanceof Projection)) return read(value, variables);
    return new Projection(
      value.items
        .map((item) => read(item, variables))
        .filter(isPresent)
        .flatMap(itemsOf),
    );
  };
}

const first: Read<Item | Projection> = (value) => (value instanceof Projection ? value.items[0] : undefined);

export function emptyPath(kind: Kind): Path {
  return { kind, variables: [], read: (value) => value };
}

/** Reads `a|b|(c)`, as properties of a value of the kind `from`. */
export function readPath(scanner: Scanner, from: Kind): Path {
  let kind = from;
  const variables: string[] = [];
  const reads = scanner.list("|", () => {
    const start = scanner.start();
    const name = readSegment(scanner);
    if (name === "(first)") return first;
    // What follows a variable is not judged, since one that is not set has any property, all empty.
    const property = propertyOf(kind, name) ?? (variables.length > 0 ? EMPTY : undefined);
    if (!property) {
      const owner = kind === "shape" ? "a shape" : `\`${kind}\``;
      throw scanner.error(`${owner} has no attribute ${name}, only ${Object.keys(NAMED[kind]).join(", ")}`, start);
    }
    if (kind === "variables") variables.push(name);
    kind = property[0];
    return forwarded(property[1] as Read<Item>);
  });
  const read: Read<Attribute> = (start, scope) => {
    let value = start;
    for (let index = 0; index < reads.length && value !== undefined; index++) value = reads[index](value, scope);
    return value;
  };
  return { kind, variables, read };
}

function readSegment(scanner: Scanner): string {
  if (!scanner.take("(")) return scanner.value();
  const name = scanner.identifier("keys, values, length or first");
  scanner.expect(")");
  return `(${name})`;
}
