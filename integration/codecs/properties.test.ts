import { cborCodec } from "@swage/codec-cbor";
import { jsonCodec } from "@swage/codec-json";
import { queryCodec } from "@swage/codec-query";
import { xmlCodec } from "@swage/codec-xml";
import { s } from "@swage/schema";
import * as cborg from "cborg";
import fc from "fast-check";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { type Shape, samples } from "./arbitraries";
import { canonical, expectSame } from "./canonical";

const FULL = { documents: true, sparse: true, xml: false };
const XML = { documents: false, sparse: false, xml: true };
const settings = {
  seed: Number(process.env.SWAGE_FUZZ_SEED ?? 1),
  numRuns: Number(process.env.SWAGE_PROPERTY_RUNS ?? 300),
};
const forAll = (format, check) => fc.assert(fc.property(samples(format), check), settings);
const toText = (bytes) => Buffer.from(bytes).toString();

/** The same containers, with each simple value replaced. */
function mapSimple(shape: Shape, value, replace: (kind: string, value) => unknown) {
  if (value === null) return null;
  if (shape.kind === "list") return value.map((item) => mapSimple(shape.element, item, replace));
  if (!shape.element && !shape.members) return replace(shape.kind, value);
  const inner = (key) => shape.element ?? shape.members[key].shape;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mapSimple(inner(key), item, replace)]));
}

function textOf(kind, value) {
  if (kind === "blob") return Buffer.from(value).toString("base64");
  if (kind === "timestamp") return value.toISOString().replace(".000", "");
  return Object.is(value, -0) ? "-0" : `${value}`;
}

const presentMembers = (shape: Shape, value) =>
  Object.entries(shape.members)
    .filter(([name]) => Object.hasOwn(value, name))
    .map(([name, member]) => ({ ...member, tag: member.traits.xmlName ?? name, item: value[name] }));

test.each([
  ["JSON", jsonCodec(), FULL],
  ["CBOR", cborCodec(), FULL],
  ["XML", xmlCodec(), XML],
])("%s reads back what it wrote", (_, codec, format) => {
  forAll(format, ({ shape, value }) =>
    expectSame(codec.decode(shape.schema, codec.encode(shape.schema, value)), value),
  );
});

test("JSON.parse finds the value in what the JSON codec writes", () => {
  const rounded = (value) => {
    if (typeof value !== "object" || value === null) return typeof value === "bigint" ? Number(value) : value;
    return Array.isArray(value)
      ? value.map(rounded)
      : Object.fromEntries(Object.entries(value).map(([k, v]) => [k, rounded(v)]));
  };
  const asParsed = (kind, value) => {
    if (kind === "timestamp") return value.getTime() / 1000;
    if (kind === "bigDecimal") return Number(value);
    return kind === "blob" || (typeof value === "number" && !Number.isFinite(value))
      ? textOf(kind, value)
      : rounded(value);
  };
  forAll(FULL, ({ shape, value }) => {
    expectSame(JSON.parse(toText(jsonCodec().encode(shape.schema, value))), mapSimple(shape, value, asParsed));
  });
});

describe("cborg", () => {
  const fromBytes = (bytes) => BigInt(`0x0${Buffer.from(bytes).toString("hex")}`);
  const toBytes = (value) => Buffer.from(value.toString(16).replace(/^.(..)*$/, "0$&"), "hex");
  const fraction = (text) => [0 - (text.split(".")[1]?.length ?? 0), BigInt(text.replace(".", ""))];
  const bignum = (value) => new cborg.Tagged(value < 0n ? 3 : 2, toBytes(value < 0n ? -1n - value : value));
  // cborg drops a byte-order mark at the start of a string.
  const hasMark = (value) => JSON.stringify(canonical(value)).includes('"\uFEFF');

  test("finds the value in what the CBOR codec writes, in shortest form", () => {
    const tags = {
      1: (content) => ({ seconds: content() }),
      2: (content) => fromBytes(content()),
      3: (content) => -1n - fromBytes(content()),
      4: (content) => content().map((part, index) => (index === 1 ? BigInt(part) : part)),
    };
    const asDecoded = (kind, value) => {
      if (kind === "timestamp") return { seconds: value.getTime() / 1000 };
      return kind === "bigDecimal" ? fraction(value) : value;
    };
    forAll(FULL, ({ shape, value }) => {
      fc.pre(!hasMark(value));
      const decoded = cborg.decode(cborCodec().encode(shape.schema, value), { tags, strict: true, useMaps: true });
      expectSame(decoded, mapSimple(shape, value, asDecoded));
    });
  });

  test("writes what the CBOR codec reads as the same value", () => {
    const toEncode = (kind, value) => {
      if (kind === "timestamp") return new cborg.Tagged(1, value.getTime() / 1000);
      if (kind === "bigInteger") return bignum(value);
      return kind === "bigDecimal" ? new cborg.Tagged(4, [fraction(value)[0], bignum(fraction(value)[1])]) : value;
    };
    // cborg writes -0 as the integer 0.
    const hasMinusZero = (value) =>
      Object.is(value, -0) || (typeof value === "object" && Object.values(value ?? {}).some(hasMinusZero));
    forAll(FULL, ({ shape, value }) => {
      fc.pre(!hasMinusZero(value));
      expectSame(cborCodec().decode(shape.schema, cborg.encode(mapSimple(shape, value, toEncode))), value);
    });
  });
});

describe("fast-xml-parser", () => {
  /** The library's ordered form. */
  function element(tag, shape: Shape, value) {
    if (shape.element) return { [tag]: repeated(shape.kind === "list" ? "member" : "entry", shape, value) };
    if (!shape.members)
      return { [tag]: textOf(shape.kind, value) === "" ? [] : [{ "#text": textOf(shape.kind, value) }] };
    const node = { [tag]: [] };
    for (const member of presentMembers(shape, value)) {
      if (member.traits.xmlAttribute)
        node[":@"] = { ...node[":@"], [`@_${member.tag}`]: textOf(member.shape.kind, member.item) };
      else if (member.traits.xmlFlattened) node[tag].push(...repeated(member.tag, member.shape, member.item));
      else node[tag].push(element(member.tag, member.shape, member.item));
    }
    return node;
  }

  function repeated(tag, shape: Shape, value) {
    if (shape.kind === "list") return value.map((item) => element(tag, shape.element, item));
    return Object.entries(value).map(([key, item]) => ({
      [tag]: [element("key", { kind: "string" }, key), element("value", shape.element, item)],
    }));
  }

  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    trimValues: false,
    parseTagValue: false,
    htmlEntities: true,
  });

  test("finds the value in what the XML codec writes", () => {
    forAll({ ...XML, plainNames: true }, ({ shape, value }) => {
      const xml = toText(xmlCodec().encode(shape.schema, value));
      expect(XMLValidator.validate(xml)).toBe(true);
      expectSame(parser.parse(xml), [element("Root", shape, value)]);
    });
  });

  test("agrees with the XML codec on text in every spelling", () => {
    const pieces = fc.constantFrom(
      "a",
      " ",
      "\n",
      "\r\n",
      "\r",
      "é😀",
      ">",
      "'",
      "&lt;",
      "&amp;",
      "amp;",
      "&#65;",
      "&#x1F600;",
      "&#13;",
      "<![CDATA[&lt;<b> ]]>",
      "<!-- <c> -->",
      "<?pi d?>",
    );
    const parsed = (xml) =>
      parser
        .parse(xml)[0]
        .R.map((node) => node["#text"] ?? "")
        .join("");
    fc.assert(
      fc.property(fc.string({ unit: pieces }), (content) => {
        const xml = `<R>${content}</R>`;
        expect(xmlCodec().decode(s.string(), Buffer.from(xml))).toBe(parsed(xml));
      }),
      settings,
    );
  });
});

test.each(["aws", "ec2"])("URLSearchParams finds the value in what the %s query encoder writes", (dialect) => {
  const name = (tag) => (dialect === "ec2" ? tag[0].toUpperCase() + tag.slice(1) : tag);
  function pairs(key: string[], shape: Shape, value, flattened = false) {
    if (shape.members) {
      return presentMembers(shape, value).flatMap((m) =>
        pairs([...key, name(m.tag)], m.shape, m.item, m.traits.xmlFlattened),
      );
    }
    if (shape.kind === "map") {
      return Object.entries(value).flatMap(([entryKey, item], index) => {
        const entry = [...key, ...(flattened ? [] : ["entry"]), index + 1];
        return [
          [[...entry, name("key")].join("."), entryKey],
          ...pairs([...entry, name("value")], shape.element, item),
        ];
      });
    }
    if (shape.kind !== "list") return [[key.join("."), textOf(shape.kind, value)]];
    if (value.length === 0 && dialect === "aws") return [[key.join("."), ""]];
    const items = flattened || dialect === "ec2" ? key : [...key, "member"];
    return value.flatMap((item, index) => pairs([...items, index + 1], shape.element, item));
  }
  forAll(XML, ({ shape, value }) => {
    const body = toText(queryCodec({ dialect }).encode(shape.schema, value));
    expect(body).toMatch(/^[\w.~%&=-]*$/);
    expect([...new URLSearchParams(body)]).toEqual(pairs([], shape, value));
  });
});
