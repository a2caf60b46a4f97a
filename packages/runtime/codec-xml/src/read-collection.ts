import { at, atKey, descend, type Fields, lazy, SerdeError, setField } from "@swage/codec";
import { elementOf, keyOf, type Schema } from "@swage/schema";
import type { Leaf } from "./leaf";
import { localName } from "./names";
import { type Planner, type Reader, wireName } from "./planner";
import { leafOf } from "./read-simple";
import type { XmlScanner } from "./scanner";

/** Reads the element just entered into a list, map or structure. `depth` is that of the container's children. */
export type Adder = (xml: XmlScanner, container: unknown, depth: number) => void;

const isNamed = (xml: XmlScanner, tag: string): boolean => xml.name === tag || localName(xml.name) === localName(tag);

function itemAdder(schema: Schema, planner: Planner): Adder {
  const read = planner.reader(elementOf(schema));
  const { sparse } = schema.traits;
  return (xml, container, depth) => {
    const list = container as unknown[];
    try {
      const item = read(xml, depth);
      if (item !== null || sparse) list.push(item);
    } catch (error) {
      throw at(error, list.length);
    }
  };
}

function entryAdder(schema: Schema, planner: Planner): Adder {
  const keyTag = wireName(keyOf(schema));
  const valueTag = wireName(elementOf(schema));
  const read = planner.reader(elementOf(schema));
  return (xml, map, depth) => {
    let key: string | undefined;
    let value: unknown = null;
    try {
      while (xml.nextChild(key === undefined ? keyTag : valueTag)) {
        if (key === undefined && isNamed(xml, keyTag)) key = xml.text();
        else if (isNamed(xml, valueTag)) value = read(xml, depth);
        else xml.skip(depth);
      }
    } catch (error) {
      throw key === undefined ? error : atKey(error, schema, key);
    }
    if (key === undefined && value !== null) throw new SerdeError("a map entry has no key");
    if (key !== undefined && (value !== null || schema.traits.sparse)) setField(map as Fields, key, value);
  };
}

/** Adds the items that come next as leaves. */
function addLeaves(xml: XmlScanner, leaf: Leaf, list: unknown[], sparse: boolean | undefined): void {
  try {
    for (let text = xml.leaf(leaf); text !== undefined; text = xml.leaf(leaf)) {
      const item = leaf.parse(text);
      if (item !== null || sparse) list.push(item);
    }
  } catch (error) {
    throw at(error, list.length);
  }
}

export const emptyOf = (collection: Schema): unknown => (collection.kind === "list" ? [] : {});
export const adderOf = (collection: Schema, planner: Planner): Adder =>
  (collection.kind === "list" ? itemAdder : entryAdder)(collection, planner);

export function collectionReader(schema: Schema, planner: Planner): Reader {
  const plan = lazy(() => ({
    tag: schema.kind === "list" ? wireName(elementOf(schema)) : "entry",
    add: adderOf(schema, planner),
    leaf: schema.kind === "list" ? leafOf(elementOf(schema), planner) : undefined,
  }));
  return (xml, depth) => {
    const inner = descend(depth, planner.limits);
    const { tag, add, leaf } = plan();
    const result = emptyOf(schema);
    if (leaf) addLeaves(xml, leaf, result as unknown[], schema.traits.sparse);
    while (xml.nextChild(tag)) {
      if (isNamed(xml, tag)) add(xml, result, inner);
      else xml.skip(inner);
    }
    return result;
  };
}
