// Random schemas with values that fit them. Each comes with `shape`, a plain description from which the properties
// work out what a format should hold without asking a codec.
import { s } from "@swage/schema";
import fc from "fast-check";

/** What a format can carry. */
export interface Format {
  documents: boolean;
  sparse: boolean;
  /** Whether the XML traits are used, and strings keep to XML's characters. */
  xml: boolean;
  /** Whether member names keep clear of Object.prototype's, which fast-xml-parser refuses. */
  plainNames?: boolean;
}

export interface Shape {
  kind: string;
  schema: object;
  values: fc.Arbitrary<unknown>;
  element?: Shape;
  members?: Record<string, Member>;
}

export interface Member {
  shape: Shape;
  traits: { xmlName?: string; xmlFlattened?: true; xmlAttribute?: true };
}

const narrow = (value: bigint) => (Number.isSafeInteger(Number(value)) ? Number(value) : value);
const signed = (bits: number) => fc.integer({ min: -(2 ** (bits - 1)), max: 2 ** (bits - 1) - 1 });
const longs = fc.oneof(signed(32), fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map(narrow));
const decimals = fc.stringMatching(/^(-?[1-9]\d{0,30}(\.\d{1,30})?|0\.\d{1,20})$/);
const NAMES = ["a", "b", "ab", "Name", "member", "entry", "key", "value", "constructor", "toString", "__proto__"];
const AWKWARD = [..."<>&\"' \t\r\n\\%+=]é\u0085\u2028\uFEFF😀", "&amp;", "]]>", "\r\n"];

function strings({ xml }: Format) {
  const any = fc.string({ unit: "binary", minLength: 1, maxLength: 1 });
  const allowed = xml ? any.filter((character) => character >= " " && !"\uFFFE\uFFFF".includes(character)) : any;
  return fc.oneof(
    fc.string({ maxLength: 300, size: "+1" }),
    fc.string({ unit: fc.oneof(fc.constantFrom(...AWKWARD), allowed) }),
  );
}

function records(format: Format, values: fc.Arbitrary<unknown>) {
  const keys = fc.oneof(strings(format), fc.constantFrom(...NAMES, "0"));
  return fc.array(fc.tuple(keys, values), { maxLength: 3 }).map(Object.fromEntries);
}

function documents(format: Format, depth: number): fc.Arbitrary<unknown> {
  const leaves = fc.oneof(
    fc.constant(null),
    fc.boolean(),
    longs,
    fc.double({ min: -1e15, max: 1e15, noNaN: true }),
    strings(format),
  );
  if (depth === 0) return leaves;
  const inner = documents(format, depth - 1);
  return fc.oneof(leaves, fc.array(inner, { maxLength: 3 }), records(format, inner));
}

export function simpleShapes(format: Format): Shape[] {
  const values = {
    string: strings(format),
    boolean: fc.boolean(),
    byte: signed(8),
    short: signed(16),
    integer: signed(32),
    long: longs,
    float: fc.float(),
    double: fc.double(),
    bigInteger: fc.bigInt(),
    bigDecimal: decimals,
    blob: fc.uint8Array({ maxLength: 100 }),
    timestamp: fc.date({
      min: new Date("0000-01-01T00:00:00Z"),
      max: new Date("9999-12-31T23:59:59Z"),
      noInvalidDate: true,
    }),
    // Null is left to the inside of a document, since as a union's variant it means that none is set.
    ...(format.documents && { document: documents(format, 2).filter((value) => value !== null) }),
  };
  return Object.entries(values).map(([kind, values]) => ({ kind, schema: s[kind](), values }));
}

function collections(format: Format, elements: fc.Arbitrary<Shape>): fc.Arbitrary<Shape> {
  return fc.tuple(fc.constantFrom("list", "map"), elements, fc.boolean()).map(([kind, element, wantsSparse]) => {
    const sparse = wantsSparse && format.sparse;
    const items = sparse ? fc.option(element.values) : element.values;
    const traits = sparse ? { sparse } : {};
    return kind === "list"
      ? { kind, element, schema: s.list("t#List", element.schema, traits), values: fc.array(items, { maxLength: 3 }) }
      : { kind, element, schema: s.map("t#Map", { value: element.schema }, traits), values: records(format, items) };
  });
}

function memberOf(format: Format, kind: string, [name, shape, renamed, special]): [string, Member] {
  const traits: Member["traits"] = format.xml && renamed ? { xmlName: `x-${name}` } : {};
  if (format.xml && special && shape.element) traits.xmlFlattened = true;
  else if (format.xml && special && !shape.members && kind === "structure") traits.xmlAttribute = true;
  return [name, { shape, traits }];
}

function aggregates(format: Format, kind: "structure" | "union", targets: fc.Arbitrary<Shape>): fc.Arbitrary<Shape> {
  const names = NAMES.filter((name) => !(format.plainNames && name in {}));
  const drafts = fc.tuple(fc.constantFrom(...names), targets, fc.boolean(), fc.boolean());
  return fc.uniqueArray(drafts, { selector: ([name]) => name, minLength: 1, maxLength: 5 }).map((chosen) => {
    const members = chosen.map((draft) => memberOf(format, kind, draft));
    const entries = members.map(([name, { shape, traits }]) =>
      // An empty flattened member is the same on the wire as an absent one.
      shape.values
        .filter((value) => !traits.xmlFlattened || Object.keys(value).length > 0)
        .map((value) => [name, value]),
    );
    const set =
      kind === "union" ? fc.tuple(fc.oneof(...entries)) : fc.tuple(...entries.map((entry) => fc.option(entry)));
    const schemas = members.map(([name, { shape, traits }]) => [name, s.member(shape.schema, traits)]);
    return {
      kind,
      members: Object.fromEntries(members),
      schema: s[kind]("t#Root", Object.fromEntries(schemas)),
      values: set.map((pairs) => Object.fromEntries(pairs.filter(Boolean))),
    };
  });
}

/** A structure of up to four levels, and a value of it. */
export function samples(format: Format) {
  const simple = fc.constantFrom(...simpleShapes(format));
  let shapes: fc.Arbitrary<Shape> = simple;
  for (let level = 0; level < 3; level++) {
    const nested = [
      collections(format, shapes),
      aggregates(format, "structure", shapes),
      aggregates(format, "union", shapes),
    ];
    shapes = fc.oneof(simple, simple, ...nested);
  }
  return aggregates(format, "structure", shapes).chain((shape) => shape.values.map((value) => ({ shape, value })));
}
