import {
  atMember,
  descend,
  type Fields,
  getField,
  isInheritedName,
  lazy,
  plainObjects,
  planCompletion,
  setField,
  twoVariants,
} from "@swage/codec";
import { type AggregateSchema, type Member, membersOf, type Schema } from "@swage/schema";
import type { Leaf } from "./leaf";
import { localName } from "./names";
import { isFlattened, type Planner, type Reader, wireName } from "./planner";
import { type Adder, adderOf, collectionReader, emptyOf } from "./read-collection";
import { leafOf, valueParser } from "./read-simple";
import type { XmlScanner } from "./scanner";
import { readUnmodelled } from "./unmodelled";

interface Field {
  readonly member: Member;
  readonly tag: string;
  readonly add: Adder;
  /** Where the member is simple. */
  readonly leaf: Leaf | undefined;
  /** The member that followed this one last time. A service keeps to one order, so it is a good guess. */
  next: Field | undefined;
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
    .map(
      (member): Field => ({
        member,
        tag: wireName(member),
        add: memberAdder(member, planner),
        leaf: leafOf(member, planner),
        next: undefined,
      }),
    );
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

/** Adds the next child if it is this member as a leaf, and says whether it was. */
function addLeaf(xml: XmlScanner, { member, leaf }: Field, into: Fields): boolean {
  if (leaf === undefined) return false;
  try {
    const text = xml.leaf(leaf);
    if (text === undefined) return false;
    const value = leaf.parse(text);
    if (value !== null) setField(into, member.name, value);
    return true;
  } catch (error) {
    throw atMember(error, member);
  }
}

function structureReader(schema: Schema, planner: Planner): Reader {
  const plan = lazy(() => ({
    fields: fieldsOf(schema, planner),
    readAttributes: attributesReader(schema, planner),
    complete: planCompletion(schema, planner.strict),
  }));
  const Result = plainObjects();
  let first: Field | undefined;
  return (xml, depth) => {
    const inner = descend(depth, planner.limits);
    const { fields, readAttributes, complete } = plan();
    const result = new Result();
    if (xml.attributes) readAttributes(xml.attributes, result);
    let previous: Field | undefined;
    let likely = first;
    for (;;) {
      for (; likely !== undefined && addLeaf(xml, likely, result); likely = likely.next) previous = likely;
      if (!xml.nextChild(likely === undefined ? "" : likely.tag)) break;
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
    return variant === undefined ? (unknown ?? (schema.traits.mayBeEmpty ? result : null)) : result;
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
