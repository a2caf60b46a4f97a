import { SerdeError } from "@swage/codec";
import { s } from "@swage/schema";
import { parseUnmodelledXml } from "../src";
import { decode, encode } from "./support";

const Root = s.structure("t#Root", { a: s.string(), at: s.member(s.string(), { xmlAttribute: true }) });
const unmodelled = (xml, limits?) => parseUnmodelledXml(Buffer.from(xml), limits);
const utf16 = (text) => Buffer.from(text, "utf16le");
const declared = (encoding, text) => `<?xml version="1.0" encoding='${encoding}'?><R><a>${text}</a></R>`;

describe.each([
  ["the codec", async (xml) => decode(Root, xml)],
  ["parseUnmodelledXml", async (xml) => (await unmodelled(xml)).fields],
])("%s", (_, read) => {
  test.each([
    ["white space", "<R>\n <a> \t\n </a >\n</R\n>", " \t\n "],
    ["a number as text", "<R><a>007</a></R>", "007"],
    ["entities, once", "<R><a>&amp;lt;&#38;amp;&#x1F600;&quot;&apos;&gt;</a></R>", "&lt;&amp;😀\"'>"],
    ["any number of entities", `<R><a>${"&lt;".repeat(200_000)}</a></R>`, "<".repeat(200_000)],
    ["a reference to a control character, as S3 writes it", "<R><a>&#x1;</a></R>", "\x01"],
    ["CDATA", "<R><a>1<![CDATA[<b>&amp;<!-- ]]]]><![CDATA[>]]>2</a></R>", "1<b>&amp;<!-- ]]>2"],
    ["comments and instructions", "<!--a--><?p it's?><R><!--<a>--><a>1<!-- & -->2<?p >?>3</a></R><!--z-->\n", "123"],
    ["prefixes", "<p:R xmlns:p='urn:p' b='>'><p:a>1</p:a></p:R>", "1"],
    ["line ends", "<R>\r\n<a>1\r\n2\r3&#13;&#10;<![CDATA[\r\n]]></a></R>", "1\n2\n3\r\n\n"],
    ["a byte-order mark", `\uFEFF${declared("UTF-8", "é\uFEFF")}`, "é\uFEFF"],
    ["white space before the declaration", `\n ${declared("UTF-8", "é")}`, "é"],
    ["UTF-16LE", utf16(`\uFEFF${declared("UTF-16", "é😀")}`), "é😀"],
    ["UTF-16BE", utf16(`\uFEFF${declared("UTF-16", "é😀")}`).swap16(), "é😀"],
    ["UTF-16 with no mark", utf16(declared("UTF-16", "é")), "é"],
    ["UTF-8 that claims to be UTF-16", declared("utf-16", "é"), "é"],
    ["ISO 8859-1", Buffer.from(declared("ISO-8859-1", "é"), "latin1"), "é"],
    ["windows-1252", Buffer.from(declared("windows-1252", "\x80"), "latin1"), "€"],
    ["Shift JIS", Buffer.from(declared("Shift_JIS", "\x82\xA0"), "latin1"), "あ"],
  ])("reads %s", async (_, xml, a) => {
    expect(await read(xml)).toEqual({ a });
  });

  test.each([
    ["", "no root element"],
    ["Bad Gateway", "line 1, column 1: expected the root element"],
    ['<!DOCTYPE R [<!ENTITY e "x">]><R><a>&e;</a></R>', "a DOCTYPE, which is refused"],
    ["<R><!doctype html></R>", "a DOCTYPE, which is refused"],
    ["<R><a>x", "ends before its root element does"],
    ["<R><a>x</a></R", "ends before its root element does"],
    ["<R>\n<x></y></R>", "line 2, column 7: the end tag does not match"],
    ["<R></Root>", "the end tag does not match"],
    ["</R>", "expected a name"],
    ["<R/><R/>", "content after the root element"],
    ["<R/>x", "content after the root element"],
    ["<![CDATA[x]]><R/>", "expected an element or a comment"],
    ["<R><1/></R>", "expected a name"],
    ["<R><x>a & b</x></R>", "starts no known entity"],
    ["<R><a>&nbsp;</a></R>", "starts no known entity"],
    ["<R><a>&#0;</a></R>", "starts no known entity"],
    ["<R><a>&#xD800;</a></R>", "starts no known entity"],
    ["<R><a>&#x110000;</a></R>", "starts no known entity"],
    ["<R><a>]]></a></R>", '"]]>" in text'],
    ["<R><a>\x01</a></R>", "column 7: a character that XML does not allow"],
    ["<R><a><![CDATA[x</a></R>", '"]]>" is missing'],
    ["<R><!-- a -- b --></R>", '"--" in a comment'],
    ["<R><?xml version='1.0'?></R>", "a misplaced XML declaration"],
    ["<R><?p=1?></R>", "expected a space"],
    ["<R b=1/>", "in quotes"],
    ["<R b='<'/>", "in quotes"],
    ["<R b='1' b='2'/>", "given twice"],
    ["<R b='1'c='2'/>", "expected the end of the tag"],
    ["<R/ >", "expected the end of the tag"],
    [Buffer.from("<R><a>é</a></R>", "latin1"), "not valid UTF-8"],
    [declared("EBCDIC-9", ""), '"EBCDIC-9", which is not supported'],
  ])("refuses %j", async (xml, message) => {
    const error = await read(xml).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(SerdeError);
    expect(error.message).toContain(message);
  });

  test("refuses every cut-off document", async () => {
    const xml = "<?xml version='1.0'?><R at='1'><!--c--><a>&lt;<![CDATA[x]]></a><b/></R>";
    for (let end = 0; end < xml.length; end++) await expect(read(xml.slice(0, end))).rejects.toThrow(SerdeError);
  });

  test("stops at the depth limit in elements that it has no schema for", async () => {
    await expect(read(`<R>${"<x>".repeat(100_000)}`)).rejects.toMatchObject({ limit: "depth" });
    await expect(read(`<R>${"<x>".repeat(1000)}${"</x>".repeat(1000)}</R>`)).resolves.toBeDefined();
  });
});

test("a name may be of any length and script", () => {
  expect(decode(Root, `<R><𐐀é·𐐀/><${"ж".repeat(10_000_000)}/><a>1</a></R>`)).toEqual({ a: "1" });
});

test("white space in an attribute becomes spaces, unless it is a reference", () => {
  expect(decode(Root, '<R at = " a\r\n\tb&#10;&#9;\'"/>')).toEqual({ at: " a  b\n\t'" });
});

test("unmodelled XML keeps repeats, mixed text and awkward names", async () => {
  const { name, fields } = await unmodelled(
    "<p:E><__proto__><x>1</x></__proto__><constructor/><toString>2</toString><m>1</m><m>a<b/></m><m/></p:E>",
  );
  expect(name).toBe("E");
  expect(Object.entries(fields)).toEqual([
    ["__proto__", { x: "1" }],
    ["constructor", ""],
    ["toString", "2"],
    ["m", ["1", { b: "", "#text": "a" }, ""]],
  ]);
  expect(await unmodelled("<E/>")).toEqual({ name: "E", fields: {} });
  expect(await unmodelled("<E>busy</E>")).toEqual({ name: "E", fields: { "#text": "busy" } });
});

describe("limits", () => {
  const Node = s.structure("t#Node", () => ({ next: Node, u: s.union("t#U", {}), n: s.bigInteger() }));
  const limits = { depth: 3, numberDigits: 5 };

  test("depth is the same in both directions", () => {
    const xml = encode(Node, { next: { next: {} } }, { limits });
    expect(decode(Node, xml, { limits })).toEqual({ next: { next: {} } });
    const deeper = { next: { next: { next: {} } } };
    expect(() => encode(Node, deeper, { limits })).toThrow("limits.depth is 3");
    expect(() => decode(Node, encode(Node, deeper), { limits })).toThrow("limits.depth is 3");
  });

  test("a cycle, an unknown variant and a limit too high for the stack give the same error", () => {
    const cycle = {};
    cycle.next = cycle;
    expect(() => encode(Node, cycle)).toThrow("limits.depth");
    expect(() => encode(Node, { u: { $unknown: ["x", cycle] } })).toThrow("limits.depth");
    expect(() => decode(Node, `<R><u>${"<x>".repeat(5000)}`)).toThrow("limits.depth");
    expect(() => decode(Node, "<next>".repeat(50_000), { limits: { depth: 1e9 } })).toThrow("limits.depth");
  });

  test("digits", () => {
    expect(() => encode(Node, { n: 123456n }, { limits })).toThrow("limits.numberDigits is 5");
    expect(() => decode(Node, "<R><n>123456</n></R>", { limits })).toThrow("limits.numberDigits is 5");
    expect(() => decode(Node, "<R><n>1e999999999</n></R>")).toThrow("limits.numberDigits");
  });
});
