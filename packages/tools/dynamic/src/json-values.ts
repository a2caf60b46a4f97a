import {
  at,
  atKey,
  atMember,
  atRoot,
  DEFAULT_LIMITS,
  encodeUtf8,
  expectBoolean,
  expectList,
  expectString,
  type Fields,
  mismatch,
  parseNonFinite,
  SerdeError,
  textReader,
  variantOf,
} from "@swage/codec";
import { ExactDecimal, type NodeValue } from "@swage/model";
import { asMember, elementOf, isEventStream, memberOf, membersOf, type Schema } from "@swage/schema";

interface NodeOptions {
  /** How a blob is spelt: as base64, the default, or as text that stands for its UTF-8 bytes. */
  readonly blobs?: "base64" | "text";
}

/** No double needs more significant digits than this. */
const DOUBLE_DIGITS = 17;

/** A node as an error should describe it. */
const plain = (node: NodeValue): unknown => (typeof node === "bigint" || node instanceof ExactDecimal ? 0 : node);

function entriesOf(node: NodeValue): [string, NodeValue][] {
  if (typeof node !== "object" || node === null || Array.isArray(node) || node instanceof ExactDecimal) {
    throw mismatch("an object", plain(node));
  }
  return Object.entries(node);
}

function mapItems(node: NodeValue, convert: (item: NodeValue) => unknown): unknown[] {
  return expectList(plain(node)).map((item, index) => {
    try {
      return convert(item as NodeValue);
    } catch (error) {
      throw at(error, index);
    }
  });
}

function mapEntries(schema: Schema, node: NodeValue, convert: (item: NodeValue) => unknown): Fields {
  const entries = entriesOf(node).map(([key, item]) => {
    try {
      return [key, convert(item)];
    } catch (error) {
      throw schema.kind === "map" ? atKey(error, schema, key) : at(error, key);
    }
  });
  return Object.fromEntries(entries);
}

function toDocument(schema: Schema, node: NodeValue): unknown {
  if (node instanceof ExactDecimal) {
    const digits = node.text.replace(/[eE].*|\D/g, "").replace(/^0+|0+$/g, "");
    const value = Number(node.text);
    if (digits.length <= DOUBLE_DIGITS && Number.isFinite(value) && value !== 0) return value;
    throw new SerdeError("a document holds a decimal as a double, which would change this one");
  }
  if (typeof node !== "object" || node === null) return node;
  const convert = (item: NodeValue): unknown => toDocument(schema, item);
  return Array.isArray(node) ? mapItems(node, convert) : mapEntries(schema, node, convert);
}

/** A null member is an absent one, unless it is `@nullable`. */
function toFields(schema: Schema, node: NodeValue, options: NodeOptions): Fields {
  const entries = entriesOf(node).flatMap(([name, item]) => {
    const member = memberOf(schema, name);
    if (!member) {
      const known = membersOf(schema).map((each) => each.name);
      throw at(new SerdeError(`there is no such member. The ${schema.kind} has ${known.join(", ") || "none"}`), name);
    }
    if (item === null) return member.traits.nullable ? [[name, null]] : [];
    const convert = (each: NodeValue): unknown => toValue(member.target, each, options);
    try {
      return [[name, isEventStream(member.target) ? mapItems(item, convert) : convert(item)]];
    } catch (error) {
      throw atMember(error, member);
    }
  });
  const fields = Object.fromEntries(entries);
  if (schema.kind === "union") variantOf(fields);
  return fields;
}

/** The text of a number, or of a string where the shape may be spelt as one. */
function numberText({ kind }: Schema, node: NodeValue): string {
  if (typeof plain(node) === "number") return Object.is(node, -0) && /float|double/.test(kind) ? "-0" : `${node}`;
  if (typeof node === "string") {
    if (kind === "timestamp" || kind === "bigInteger" || kind === "bigDecimal") return node;
    if ((kind === "float" || kind === "double") && parseNonFinite(node) !== undefined) return node;
  }
  throw mismatch(kind === "timestamp" ? "epoch seconds or a date and time" : "a number", node);
}

function toValue(schema: Schema, node: NodeValue, options: NodeOptions): unknown {
  const parse = (text: string): unknown => textReader(asMember(schema), DEFAULT_LIMITS)(text);
  const element = (item: NodeValue): unknown =>
    item === null && schema.traits.sparse ? null : toValue(elementOf(schema).target, item, options);
  switch (schema.kind) {
    case "structure":
    case "union":
      return toFields(schema, node, options);
    case "list":
      return mapItems(node, element);
    case "map":
      return mapEntries(schema, node, element);
    case "document":
      return toDocument(schema, node);
    case "boolean":
      return expectBoolean(plain(node));
    case "string":
    case "enum":
      return expectString(plain(node));
    case "blob":
      return (options.blobs === "text" ? encodeUtf8 : parse)(expectString(plain(node)));
    default:
      return parse(numberText(schema, node));
  }
}

/**
 * Turns a value from a model or from `parseJson` into the one that a client takes or gives. A member that is an event
 * stream is a list of events. Throws a `SerdeError` with the path to a value that does not fit.
 */
export function fromNode(schema: Schema, node: NodeValue, options: NodeOptions = {}): unknown {
  try {
    return toValue(schema, node, options);
  } catch (error) {
    throw atRoot(error, schema);
  }
}
