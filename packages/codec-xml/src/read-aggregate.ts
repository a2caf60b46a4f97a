import {
  at,
  atKey,
  atMember,
  descend,
  type Fields,
  getField,
  isInheritedName,
  lazy,
  planCompletion,
  SerdeError,
  setField,
  twoVariants,
} from "@swage/codec";
import { type AggregateSchema, elementOf, keyOf, type Member, membersOf, type Schema } from "@swage/schema";
import { localName } from "./names";
import { isFlattened, type Planner, type Reader, wireName } from "./planner";
import { valueParser } from "./read-simple";
import type { XmlScanner } from "./scanner";
import { readUnmodelled } from "./unmodelled";

/** Reads the element just entered into a list, map or structure. `depth` is that of the container's children. */
type Adder = (xml: XmlScanner, container: unknown, depth: number) => void;

interface Field {
  readonly member: Member;
  readonly tag: string;
  readonly add: Adder;
  /** The member that followed this one last time. A service keeps to one order, so it is a good guess. */
  next: Field | undefined;
}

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

const emptyOf = (collection: Schema): unknown => (collection.kind === "list" ? [] : {});
const adderOf = (collection: Schema, planner: Planner): Adder =>
  (collection.kind === "list" ? itemAdder : entryAdder)(collection, planner);

function collectionReader(schema: Schema, planner: Planner): Reader {
  const plan = lazy(() => ({
    tag: schema.kind === "list" ? wireName(elementOf(schema)) : "entry",
    add: adderOf(schema, planner),
  }));
  return (xml, depth) => {
    const inner = descend(depth, planner.limits);
    const { tag, add } = plan();
    const result = emptyOf(schema);
    while (xml.nextChild(tag)) {
      if (isNamed(xml, tag)) add(xml, result, inner);
      else xml.skip(inner);
    }
    return result;
  };
}

function memberAdder(member: Member, planner: Planner): Adder {
  const { name, target } = member;
  if (!isFlattened(member)) {
    const read = planner.reader(member);
    return (xml, structure, depth) => {
      const value = read(xml, depth);
      if (value !== null) setField(structure as Fields, name, value);
    };
  }
  const add = adderOf(target, planner);
  const inherited = isInheritedName(name);
  return (xml, structure, depth) => {
    let collection = getField(structure as Fields, name, inherited);
    if (collection === undefined) {
      collection = emptyOf(target);
      setField(structure as Fields, name, collection);
    }
    add(xml, collection, descend(depth, planner.limits));
  };
}

/** Members by element name. A name as the model spells it wins over one that matches without its prefix. */
function fieldsOf(schema: Schema, planner: Planner): Map<string, Field> {
  const fields = membersOf(schema)
    .filter((member) => !member.traits.xmlAttribute)
    .map((member): Field => ({ member, tag: wireName(member), add: memberAdder(member, planner), next: undefined }));
  const table = new Map(fields.map((field) => [localName(field.tag), field]));
  for (const field of fields) table.set(field.tag, field);
  return table;
}

/** A prefix is the sender's choice, so an attribute that has the member's local name will do. */
function findAttribute(attributes: Map<string, string>, tag: string, modelled: readonly string[]): string | undefined {
  if (attributes.has(tag)) return attributes.get(tag);
  for (const [name, text] of attributes) {
    if (localName(name) === localName(tag) && !name.startsWith("xmlns:") && !modelled.includes(name)) return text;
  }
  return undefined;
}

function attributesReader(schema: Schema, planner: Planner): (attributes: Map<string, string>, into: Fields) => void {
  const members = membersOf(schema).filter((member) => member.traits.xmlAttribute);
  const tags = members.map(wireName);
  const parsers = members.map((member) => valueParser(member, planner));
  return (attributes, into) => {
    members.forEach((member, index) => {
      const text = findAttribute(attributes, tags[index], tags);
      try {
        const value = text === undefined ? null : parsers[index](text);
        if (value !== null) setField(into, member.name, value);
      } catch (error) {
        throw atMember(error, member);
      }
    });
  };
}

function addMember(xml: XmlScanner, field: Field, into: Fields, depth: number): void {
  try {
    field.add(xml, into, depth);
  } catch (error) {
    throw atMember(error, field.member);
  }
}

function structureReader(schema: Schema, planner: Planner): Reader {
  const plan = lazy(() => ({
    fields: fieldsOf(schema, planner),
    readAttributes: attributesReader(schema, planner),
    complete: planCompletion(schema, planner.strict),
  }));
  let first: Field | undefined;
  return (xml, depth) => {
    const inner = descend(depth, planner.limits);
    const { fields, readAttributes, complete } = plan();
    const result: Fields = {};
    if (xml.attributes) readAttributes(xml.attributes, result);
    let previous: Field | undefined;
    let likely = first;
    while (xml.nextChild(likely === undefined ? "" : likely.tag)) {
      const field = xml.name === likely?.tag ? likely : (fields.get(xml.name) ?? fields.get(localName(xml.name)));
      if (field === undefined) {
        xml.skip(inner);
        continue;
      }
      if (previous === undefined) first = field;
      else previous.next = field;
      previous = field;
      addMember(xml, field, result, inner);
      likely = field.next;
    }
    complete?.(result);
    return result;
  };
}

/** An element with no variant is null: S3 sends `<Filter/>` for a filter that is not set. */
function unionReader(schema: Schema, planner: Planner): Reader {
  const plan = lazy(() => fieldsOf(schema, planner));
  return (xml, depth) => {
    const inner = descend(depth, planner.limits);
    const result: Fields = {};
    let unknown: Fields | null = null;
    while (xml.nextChild("")) {
      const name = localName(xml.name);
      const field = plan().get(xml.name) ?? plan().get(name);
      if (field !== undefined) addMember(xml, field, result, inner);
      else if (unknown === null) unknown = { $unknown: [name, readUnmodelled(xml, inner)] };
      else xml.skip(inner);
    }
    const [variant, another] = Object.keys(result);
    if (another !== undefined) throw twoVariants(variant, another);
    return variant === undefined ? unknown : result;
  };
}

/** Reads a structure whose member is the element itself, as against a child of it. */
export function unwrappedReader(schema: Schema, planner: Planner): Reader {
  const fields = fieldsOf(schema, planner);
  const complete = planCompletion(schema, planner.strict);
  return (xml, depth) => {
    const result: Fields = {};
    const field = fields.get(localName(xml.name));
    if (field === undefined) xml.skip(depth);
    else addMember(xml, field, result, descend(depth, planner.limits));
    complete?.(result);
    return result;
  };
}

const PLANNERS = { list: collectionReader, map: collectionReader, structure: structureReader, union: unionReader };

export function aggregateReader(schema: AggregateSchema, planner: Planner): Reader {
  return PLANNERS[schema.kind](schema, planner);
}
