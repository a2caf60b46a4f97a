import { s } from "@swage/schema";
import { xmlCodec } from "../src";
import { decode, encode } from "./support";

const Strings = s.list("t#Strings", s.string());
const Items = s.list("t#Items", s.member(s.string(), { xmlName: "item" }));
const Pairs = s.map("t#Pairs", {
  key: s.member(s.string(), { xmlName: "K" }),
  value: s.member(s.integer(), { xmlName: "V" }),
});
const flat = { xmlFlattened: true };
const ns = (uri, prefix?) => ({ xmlNamespace: { uri, prefix } });

describe("both directions", () => {
  const Grantee = s.structure("t#Grantee", {
    id: s.string(),
    type: s.member(s.string(), { xmlAttribute: true, xmlName: "xsi:type" }),
  });
  const Choice = s.union("t#Choice", { n: s.integer(), none: s.unit(), many: s.member(Strings, flat) });
  test.each([
    ["a renamed member", s.member(s.string(), { xmlName: "b" }), "x", "<b>x</b>"],
    ["an empty string", s.string(), "", "<a></a>"],
    ["a blob", s.blob(), Uint8Array.of(1, 2, 255), "<a>AQL/</a>"],
    ["a timestamp", s.timestamp(), new Date(1500), "<a>1970-01-01T00:00:01.500Z</a>"],
    [
      "a timestamp's format",
      s.member(s.timestamp(), { timestampFormat: "epoch-seconds" }),
      new Date(1500),
      "<a>1.5</a>",
    ],
    ["a long", s.long(), 2n ** 63n - 1n, "<a>9223372036854775807</a>"],
    ["a bigDecimal", s.bigDecimal(), "0.10000000000000000000010", "<a>0.10000000000000000000010</a>"],
    ["NaN", s.double(), Number.NaN, "<a>NaN</a>"],
    ["an infinity", s.float(), Number.NEGATIVE_INFINITY, "<a>-Infinity</a>"],
    ["a list", Strings, ["x", ""], "<a><member>x</member><member></member></a>"],
    ["an empty list", Strings, [], "<a></a>"],
    ["a list of items", Items, ["x"], "<a><item>x</item></a>"],
    ["a flattened list", s.member(Items, flat), ["x", "y"], "<a>x</a><a>y</a>"],
    ["a map", Pairs, { x: 1 }, "<a><entry><K>x</K><V>1</V></entry></a>"],
    ["a flattened map", s.member(Pairs, flat), { x: 1, y: 2 }, "<a><K>x</K><V>1</V></a><a><K>y</K><V>2</V></a>"],
    [
      "a null in a sparse map",
      s.map("t#M", { value: s.string() }, { sparse: true }),
      { x: null, y: "" },
      "<a><entry><key>x</key></entry><entry><key>y</key><value></value></entry></a>",
    ],
    [
      "a prefixed attribute",
      s.member(Grantee, ns("urn:i", "xsi")),
      { id: "1", type: "Group" },
      '<a xmlns:xsi="urn:i" xsi:type="Group"><id>1</id></a>',
    ],
    ["a list's namespace", s.list("t#L", s.string(), ns("urn:l")), [], '<a xmlns="urn:l"></a>'],
    [
      "the item's namespace in a flattened list",
      s.member(s.list("t#L", s.member(s.string(), ns("urn:m")), ns("urn:l")), flat),
      ["x"],
      '<a xmlns="urn:m">x</a>',
    ],
    [
      "no name or namespace from a nested shape",
      s.structure("t#N", {}, { xmlName: "X", ...ns("urn:n") }),
      {},
      "<a></a>",
    ],
    ["a nested shape's prefix", s.structure("t#N", {}, ns("urn:n", "n")), {}, '<a xmlns:n="urn:n"></a>'],
    ["a Unit variant", Choice, { none: {} }, "<a><none></none></a>"],
    ["a flattened variant", Choice, { many: ["x", "y"] }, "<a><many>x</many><many>y</many></a>"],
    [
      "an unknown variant",
      Choice,
      { $unknown: ["new", { b: ["1", "2"], c: " <" }] },
      "<a><new><b>1</b><b>2</b><c> &lt;</c></new></a>",
    ],
  ])("%s", (_, a, value, xml) => {
    const Root = s.structure("t#Root", { a });
    expect(encode(Root, { a: value })).toBe(`<Root>${xml}</Root>`);
    expect(decode(Root, `<Other>${xml}</Other>`)).toEqual({ a: value });
  });
});

test("the root takes the schema's name and namespace before the service's", () => {
  const namespace = { uri: 'urn:"a"&b', prefix: "p" };
  expect(encode(s.structure("t#A", {}), {}, { namespace })).toBe('<A xmlns:p="urn:&quot;a&quot;&amp;b"></A>');
  expect(encode(s.structure("t#A", {}, { xmlName: "B", ...ns("urn:b") }), {}, { namespace })).toBe(
    '<B xmlns="urn:b"></B>',
  );
});

describe("reading what services send", () => {
  const Listing = s.structure("t#Listing", {
    Version: s.member(Strings, flat),
    Marker: s.member(Strings, flat),
    Size: s.long(),
    Done: s.boolean(),
    At: s.timestamp(),
    Data: s.blob(),
    Set: Items,
    Tags: Pairs,
    Filter: s.union("t#Filter", { Prefix: s.string(), Tag: s.string() }),
    type: s.member(s.string(), { xmlAttribute: true, xmlName: "xsi:type" }),
  });
  test.each([
    [
      "interleaved flattened members",
      "<Version>1</Version><Marker>2</Marker><Version>3</Version>",
      { Version: ["1", "3"], Marker: ["2"] },
    ],
    [
      "padding, which only strings keep",
      "\n <Size>\n 1\n </Size> <Done> true </Done><At> 1970-01-01T01:00:00+01:00 </At><Data>\n AQ\n I=\n</Data><Marker> x\n</Marker>",
      { Size: 1, Done: true, At: new Date(0), Data: Uint8Array.of(1, 2), Marker: [" x\n"] },
    ],
    [
      "empty elements",
      "<Size/><At> </At><Filter/><Set>\n</Set><Tags/><Data/>",
      { Set: [], Tags: {}, Data: new Uint8Array() },
    ],
    ["unknown members", "<New a='1'>x<Size>2</Size><b/></New><Size>1</Size><Set><other/></Set>", { Size: 1, Set: [] }],
    ["text beside elements", "<![CDATA[a]]><Size>1</Size>b<Set><item/>c</Set>d", { Size: 1, Set: [""] }],
    ["prefixes", "<p:Set xmlns:p='urn:p'><p:item>x</p:item></p:Set>", { Set: ["x"] }],
    ["a value before its key", "<Tags><entry><V>1</V><K>x</K></entry></Tags>", { Tags: { x: 1 } }],
    ["an entry of a dense map with no value", "<Tags><entry><K>x</K></entry></Tags>", { Tags: {} }],
    ["a known variant beside an unknown one", "<Filter><New/><Tag>x</Tag></Filter>", { Filter: { Tag: "x" } }],
    ["another timestamp format, cut", "<At>1.0006</At>", { At: new Date(1000) }],
  ])("%s", (_, xml, value) => {
    expect(decode(Listing, `<R>${xml}</R>`)).toEqual(value);
  });

  test("an attribute under another prefix", () => {
    expect(decode(Listing, '<R xmlns:type="urn:t" i:type="Group"/>')).toEqual({ type: "Group" });
  });

  test("a name that only starts like the one that came last time", () => {
    decode(Listing, "<R><Size>1</Size></R>");
    expect(decode(Listing, "<R><Sizes>1</Sizes><Sise>1</Sise></R>")).toEqual({});
  });

  test.each([
    ["<Size>x</Size>", "Listing.Size: expected a decimal number"],
    ["<Set><item/><item><b/></item></Set>", "Listing.Set[1]: expected text, got an element"],
    ["<Set>text</Set>", "Listing.Set: expected elements, got text"],
    ["<Tags><entry><K>x</K><V>1.5</V></entry></Tags>", "Listing.Tags.x: expected an integer, got a fraction"],
    ["<Tags><entry><V>1</V></entry></Tags>", "Listing.Tags: a map entry has no key"],
    ["<At>2020-01-01T00:00:00</At>", "Listing.At: the timestamp has no time zone"],
    ["<Filter><Prefix/><Tag/></Filter>", 'Listing.Filter: a union holds one member, but has both "Prefix" and "Tag"'],
  ])("%s is refused", (xml, message) => {
    expect(() => decode(Listing, `<R>${xml}</R>`)).toThrow(message);
  });
});

describe("values", () => {
  test("defaults are written and read, and required members are corrected unless strict", () => {
    const A = s.structure("t#A", { n: s.member(s.long(), { default: 2n ** 60n }), r: s.required(s.string()) });
    expect(encode(A, { n: null })).toBe("<A><n>1152921504606846976</n></A>");
    expect(decode(A, "<A/>")).toEqual({ n: 2n ** 60n, r: "" });
    expect(() => decode(A, "<A/>", { strict: true })).toThrow("A.r: a required member is missing");
  });

  test("names of Object.prototype are data", () => {
    const A = s.structure("t#A", { constructor: s.member(Strings, flat), toString: s.string(), m: Pairs });
    const m = JSON.parse('{"__proto__":1,"constructor":2}');
    const read = decode(A, encode(A, Object.freeze({ m: Object.freeze(m), constructor: ["x"] })));
    expect(Object.keys(read)).toEqual(["constructor", "m"]);
    expect(Object.entries(read.m)).toEqual(Object.entries(m));
    expect(encode(A, Object.create(null))).toBe("<A></A>");
  });

  const Choice = s.union("t#U", { many: s.member(Strings, flat) });
  test.each([
    [s.byte(), 128, "out of range for the type byte"],
    [s.string(), "a\0", "a character that XML cannot carry, at index 1"],
    [s.string(), "\uFFFF", "a character that XML cannot carry"],
    [s.string(), "\uD800", "half of a surrogate pair"],
    [s.list("t#L", s.string(), { sparse: true }), ["x", null], "A.a[1]: XML cannot carry a null in a list"],
    [Pairs, { x: null }, "A.a.x: expected an integer, got null"],
    [s.document(), {}, "a document cannot be carried"],
    [Choice, { many: [] }, "A.a.many: XML cannot carry a variant that is flattened and empty"],
    [Choice, { $unknown: ["b><c", ""] }, "the name is not one that XML allows"],
  ])("a value that cannot be written is refused (%#)", (a, value, message) => {
    expect(() => encode(s.structure("t#A", { a }), { a: value })).toThrow(message);
  });

  test("markup and line ends are written as references", () => {
    expect(encode(s.string(), "<&>\"'\r\n\té]]>")).toBe(
      "<String>&lt;&amp;&gt;&quot;&apos;&#x0D;&#x0A;&#x09;é]]&gt;</String>",
    );
  });
});

describe("envelopes", () => {
  const Result = s.structure("t#Result", { a: s.string(), b: s.member(s.integer(), { default: 7 }) });
  const at = (xml, path, probes?) => xmlCodec().decodeAt(Result, Buffer.from(xml), path, probes);

  test("decodeAt reads the first element at the path", () => {
    const xml = "<R><a>0</a><Es><x/><p:E><a>1</a></p:E><E><a>2</a></E></Es></R>";
    expect(at(xml, ["Es", "E"])).toEqual({ a: "1", b: 7 });
    expect(at(xml, [])).toEqual({ a: "0", b: 7 });
    expect(at(xml, ["Es", "Missing"])).toEqual({ b: 7 });
  });

  test("decodeAt checks what follows the value", () => {
    expect(() => at("<R><E/><x></R>", ["E"])).toThrow("the end tag does not match");
  });

  test("probes get their text from inside and outside the value", () => {
    const probes = [{ path: ["Meta", "Id"] }, { path: ["E", "a"] }, { path: ["Id"] }];
    expect(at("<R><E><a>1</a></E><Meta><Id>x&amp;y</Id></Meta></R>", ["E"], probes)).toEqual({ a: "1", b: 7 });
    expect(probes.map((probe) => probe.text)).toEqual(["x&y", "1", undefined]);
  });

  test("decodeUnwrapped takes the root for a member", () => {
    expect(xmlCodec().decodeUnwrapped(Result, Buffer.from('<a xmlns="urn:s3">eu</a>'))).toEqual({ a: "eu", b: 7 });
    expect(xmlCodec().decodeUnwrapped(Result, Buffer.from("<a/>"))).toEqual({ a: "", b: 7 });
  });
});
