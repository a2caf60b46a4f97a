import { type Fields, isFields } from "@swage/codec";
import { fromNode } from "@swage/dynamic";
import type { NodeValue } from "@swage/model";
import { elementOf, isEventStream, type Member, memberOf, membersOf, type Schema } from "@swage/schema";
import { isNumber } from "lossless-json";
import type { Side } from "./cases";
import { compareParts, Decimal, differences, fieldOf, type Problems, within } from "./differences";

/** A case's params as the value of a structure or union. */
export function fromParams(schema: Schema, params: NodeValue | undefined): Fields {
  return fromNode(schema, params ?? {}, { blobs: "text" }) as Fields;
}

/** The zero values of client error correction. The client's own are not used, as they are what is being checked. */
const ZEROS: Partial<Record<Schema["kind"], NodeValue>> = {
  string: "",
  enum: "",
  blob: "",
  boolean: false,
  document: null,
  list: [],
  map: {},
  structure: {},
};

/** What a client must give for a member that was not sent: its default, a zero value if it is required, or nothing. */
function whenAbsent({ target, traits }: Member): unknown {
  if (isEventStream(target)) return undefined;
  if (target.traits.streaming) return new Uint8Array();
  if (traits.clientOptional) return undefined;
  if (traits.default !== undefined && traits.default !== null) return fromNode(target, traits.default as NodeValue);
  if (!traits.required) return undefined;
  if (target.kind === "union") return { $unknown: ["", null] };
  return fromNode(target, target.kind in ZEROS ? (ZEROS[target.kind] as NodeValue) : 0);
}

/** What a server must give for a member that was not sent: its default, or nothing. */
function whenUnsent({ target, traits }: Member): unknown {
  if (target.traits.streaming) return isEventStream(target) ? undefined : new Uint8Array();
  return traits.default === undefined || traits.default === null
    ? undefined
    : fromNode(target, traits.default as NodeValue);
}

function completed(structure: Schema, fields: Fields, side: Side): Fields {
  const fill = side === "client" ? whenAbsent : whenUnsent;
  const absent = membersOf(structure).filter(({ name }) => fieldOf(fields, name) === undefined);
  return { ...fields, ...Object.fromEntries(absent.map((member) => [member.name, fill(member)])) };
}

/** Compares a value that has been read with one from params, which need not repeat what the reader fills in. */
export function compareValues(
  place: string,
  schema: Schema,
  expected: unknown,
  actual: unknown,
  side: Side = "client",
): Problems {
  const { kind } = schema;
  if (kind === "float" && typeof expected === "number" && Object.is(Math.fround(expected), actual)) return [];
  if (kind === "bigDecimal" && typeof expected === "string" && typeof actual === "string" && isNumber(actual)) {
    return differences(place, new Decimal(expected), new Decimal(actual));
  }
  const whole = kind === "structure" && isFields(expected) ? completed(schema, expected, side) : expected;
  const parts = compareParts(whole, actual, (step, ...pair) => {
    const member = kind === "list" || kind === "map" ? elementOf(schema) : memberOf(schema, `${step}`);
    const inner = within(place, step);
    return member ? compareValues(inner, member.target, ...pair, side) : differences(inner, ...pair);
  });
  return parts ?? differences(place, expected, actual);
}

/** Values for the labels of an input, without which no request can be made. */
export function placeholders(input: Schema): Fields {
  const labels = membersOf(input).filter(
    ({ traits }) => traits.httpLabel || traits.hostLabel || (traits.contextParam && traits.required),
  );
  const nodeOf = ({ kind }: Schema): NodeValue => (kind === "string" || kind === "enum" ? "label" : (ZEROS[kind] ?? 1));
  return fromParams(input, Object.fromEntries(labels.map(({ name, target }) => [name, nodeOf(target)])));
}
