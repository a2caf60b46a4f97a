import {
  at,
  atKey,
  atMember,
  type ByteWriter,
  descend,
  encodeUtf8,
  expectFields,
  expectList,
  type Fields,
  lazy,
  SerdeError,
  type Slot,
  slotOf,
  tableOf,
  textWriter,
  unknownVariant,
  valueToWrite,
  variantOf,
  type Writer,
} from "@swage/codec";
import { type AggregateSchema, elementOf, keyOf, type Member, membersOf, type Schema } from "@swage/schema";
import { expectName } from "./names";
import { isFlattened, type Namespace, type Planner, wireName } from "./planner";
import { writeUnmodelled } from "./unmodelled";
import { escapeText, GREATER, writeEscaped } from "./write-simple";

const QUOTE = 0x22;

interface Field {
  readonly member: Member;
  readonly slot: Slot;
  readonly write: Writer;
}

/** `<name` with its namespace, and `</name>`. */
function tagsOf(name: string, namespace: Namespace | undefined): { start: Uint8Array; end: Uint8Array } {
  const attribute = namespace?.prefix ? `xmlns:${expectName(namespace.prefix)}` : "xmlns";
  const declaration = namespace ? ` ${attribute}="${escapeText(namespace.uri)}"` : "";
  return { start: encodeUtf8(`<${expectName(name)}${declaration}`), end: encodeUtf8(`</${name}>`) };
}

/** Puts tags around a writer that came from the planner. */
export function elementWriter(name: string, namespace: Namespace | undefined, write: Writer): Writer {
  const { start, end } = tagsOf(name, namespace);
  return (out, value, depth) => {
    out.raw(start);
    write(out, value, depth);
    out.raw(end);
  };
}

/** A structure's default namespace applies only at the root. Its prefix is always declared, for its members to use. */
function namespaceOf({ traits, target }: Member): Namespace | undefined {
  const inherited = target.traits.xmlNamespace;
  const isRootOnly = (target.kind === "structure" || target.kind === "union") && !inherited?.prefix;
  return traits.xmlNamespace ?? (isRootOnly ? undefined : inherited);
}

function childWriter(member: Member, planner: Planner): Writer {
  return elementWriter(wireName(member), namespaceOf(member), planner.writer(member));
}

/** Writes one element for each item. `flattened` is the member that gives them its name, if any. */
function itemsWriter(schema: Schema, planner: Planner, flattened?: Member): Writer {
  const item = elementOf(schema);
  const namespace = flattened?.traits.xmlNamespace ?? namespaceOf(item);
  const write = elementWriter(wireName(flattened ?? item), namespace, planner.writer(item));
  return (out, value, depth) => {
    const list = expectList(value);
    const inner = descend(depth, planner.limits);
    let index = 0;
    try {
      for (; index < list.length; index++) {
        if (list[index] === null) throw new SerdeError("XML cannot carry a null in a list");
        write(out, list[index], inner);
      }
    } catch (error) {
      throw at(error, index);
    }
  };
}

/** Like `itemsWriter`. A null in a sparse map is an entry with no value. */
function entriesWriter(schema: Schema, planner: Planner, flattened?: Member): Writer {
  const { start, end } = tagsOf(flattened ? wireName(flattened) : "entry", flattened?.traits.xmlNamespace);
  const writeKey = childWriter(keyOf(schema), planner);
  const writeValue = childWriter(elementOf(schema), planner);
  return (out, value, depth) => {
    const map = expectFields(value);
    const inner = descend(depth, planner.limits);
    for (const key of Object.keys(map)) {
      const item = map[key];
      if (item === undefined) continue;
      out.raw(start);
      out.byte(GREATER);
      try {
        writeKey(out, key, inner);
        if (item !== null || !schema.traits.sparse) writeValue(out, item, inner);
      } catch (error) {
        throw atKey(error, schema, key);
      }
      out.raw(end);
    }
  };
}

function repeatedWriter(collection: Schema, planner: Planner, flattened?: Member): Writer {
  return (collection.kind === "list" ? itemsWriter : entriesWriter)(collection, planner, flattened);
}

function collectionWriter(schema: Schema, planner: Planner): Writer {
  const plan = lazy(() => repeatedWriter(schema, planner));
  return (out, value, depth) => {
    out.byte(GREATER);
    plan()(out, value, depth);
  };
}

function attributeWriter(member: Member, planner: Planner): Writer {
  const start = encodeUtf8(` ${expectName(wireName(member))}="`);
  const format = textWriter(member, "date-time", planner.limits);
  return (out, value) => {
    out.raw(start);
    writeEscaped(out, format(value));
    out.byte(QUOTE);
  };
}

function memberWriter(member: Member, planner: Planner): Writer {
  if (member.traits.xmlAttribute) return attributeWriter(member, planner);
  return isFlattened(member) ? repeatedWriter(member.target, planner, member) : childWriter(member, planner);
}

function writeFields(out: ByteWriter, fields: readonly Field[], structure: Fields, depth: number): void {
  for (const field of fields) {
    const item = valueToWrite(structure, field.slot);
    if (item === undefined) continue;
    try {
      field.write(out, item, depth);
    } catch (error) {
      throw atMember(error, field.member);
    }
  }
}

function fieldOf(member: Member, container: Schema, planner: Planner): Field {
  return { member, slot: slotOf(member, container), write: memberWriter(member, planner) };
}

function structureWriter(schema: Schema, planner: Planner): Writer {
  const plan = lazy(() => {
    const fields = membersOf(schema).map((member) => fieldOf(member, schema, planner));
    return {
      attributes: fields.filter((field) => field.member.traits.xmlAttribute),
      children: fields.filter((field) => !field.member.traits.xmlAttribute),
    };
  });
  return (out, value, depth) => {
    const structure = expectFields(value);
    const inner = descend(depth, planner.limits);
    const { attributes, children } = plan();
    writeFields(out, attributes, structure, inner);
    out.byte(GREATER);
    writeFields(out, children, structure, inner);
  };
}

function unionWriter(schema: Schema, planner: Planner): Writer {
  const plan = lazy(() => tableOf(schema, (member) => [fieldOf(member, schema, planner)]));
  return (out, value, depth) => {
    const union = expectFields(value);
    const inner = descend(depth, planner.limits);
    const name = variantOf(union);
    const variant = plan().get(name);
    out.byte(GREATER);
    const start = out.length;
    if (variant) writeFields(out, variant, union, inner);
    else writeUnmodelled(out, ...unknownVariant(union, name), inner, planner.limits);
    if (out.length === start) throw at(new SerdeError("XML cannot carry a variant that is flattened and empty"), name);
  };
}

const PLANNERS = { list: collectionWriter, map: collectionWriter, structure: structureWriter, union: unionWriter };

export function aggregateWriter(schema: AggregateSchema, planner: Planner): Writer {
  return PLANNERS[schema.kind](schema, planner);
}
