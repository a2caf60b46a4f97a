import { loadCborParser } from "../src/bodies/cbor";
import { compareBodies } from "../src/bodies/compare";

beforeAll(loadCborParser);

const hex = (text: string) => Buffer.from(text.replaceAll(" ", ""), "hex");

function compare(mediaType: string, stated: string, actual: string) {
  return mediaType === "application/cbor"
    ? compareBodies("body", hex(stated).toString("base64"), hex(actual), mediaType)
    : compareBodies("body", stated, Buffer.from(actual), mediaType);
}

const JSON_TYPE = "application/json";
const XML = "application/xml";
const CBOR = "application/cbor";
const FORM = "application/x-www-form-urlencoded";

test.each([
  [JSON_TYPE, '{"a": 1.50, "b": ["\\u0041"]}', '{"b":["A"],"a":15e-1}'],
  ["application/x-amz-json-1.1", "{ }", "{}"],
  ["application/problem+json; charset=utf-8", "{ }", "{}"],
  [
    XML,
    '<?xml version="1.0"?>\n<a x="1" y="2">\n  <b/>\n  <c>&lt;</c>\n</a>',
    "<a y='2' x='1'><c>&#60;</c><b></b></a>",
  ],
  [XML, "<a>x<![CDATA[&amp;]]><!-- no -->y</a>", "<a>x&amp;amp;y</a>"],
  [XML, '<a xmlns="u"><b xmlns="u"/></a>', '<a xmlns="u"><b/></a>'],
  [XML, "<a>\n</a>", "<a/>"],
  [XML, "<a>\n</a>", "<a>&#xA;</a>"],
  [CBOR, "bf 6161 f93e00 6162 1801 ff", "a2 6162 01 6161 fb3ff8000000000000"],
  [CBOR, "c4 82 20 0f", "c4 82 21 1896"],
  [FORM, "a=1&b=x+y", "b=x%20y&a=1"],
])("%s: %j means the same as %j", (mediaType, stated, actual) => {
  expect(compare(mediaType, stated, actual)).toEqual([]);
});

test.each([
  [JSON_TYPE, "9007199254740993", "9007199254740992", "expected 9007199254740993, got 9007199254740992"],
  [JSON_TYPE, "[0.1]", "[0.10000000000000000001]", "body[0]"],
  [JSON_TYPE, '{"a":1}', '{"a":"1"}', "body.a"],
  [JSON_TYPE, '{"text":"1"}', "1", "got 1"],
  [JSON_TYPE, "{}", '{"a":null}', "body.a: expected nothing, got null"],
  [JSON_TYPE, '{"__proto__":1}', "{}", "body.__proto__"],
  [JSON_TYPE, "[1,2]", "[2,1]", "body[0]"],
  [JSON_TYPE, "[]", "{}", "expected []"],
  [JSON_TYPE, "{}", "", "got the bytes ''"],
  [JSON_TYPE, "", "{}", "expected the bytes ''"],
  [JSON_TYPE, "{}", "{", "the client's is not JSON"],
  [JSON_TYPE, "{", "{}", "the case's is not JSON"],
  [XML, "<a> x</a>", "<a>x</a>", "expected ' x'"],
  [XML, "<a> </a>", "<a/>", "expected ' '"],
  [XML, "<a/>", "<a>\n</a>", "expected ''"],
  [XML, "<a>&#10;</a>", "<a/>", "got ''"],
  [XML, "<a>&#13;</a>", "<a>\r</a>", "got '\\n'"],
  [XML, '<a x="&#9;"/>', '<a x="\t"/>', "got ' '"],
  [XML, "<a>1.0</a>", "<a>1</a>", "expected '1.0'"],
  [XML, "<a>&amp;lt;</a>", "<a>&lt;</a>", "got '<'"],
  [XML, "<a/>", "<b/>", "body.a"],
  [XML, '<a xmlns="u"/>', "<a/>", "@xmlns"],
  [XML, '<a xmlns:p="u"/>', '<a xmlns:p="v"/>', "@xmlns:p"],
  [XML, "<a/>", '<a x="1"/>', "@x"],
  [XML, "<a><b>1</b><b>2</b></a>", "<a><b>2</b><b>1</b></a>", "b[0]"],
  [XML, "<a><b/></a>", "<a>x<b/></a>", "#text"],
  [XML, "<a/>", "<a>", "the client's is not XML"],
  [XML, "<a/>", "<a>&nbsp;</a>", "the client's is not XML"],
  [CBOR, "1b0020000000000001", "1b0020000000000000", "expected 9007199254740993n"],
  [CBOR, "4161", "6161", "expected the bytes 'a', got 'a'"],
  [CBOR, "c1 01", "01", "got 1"],
  [CBOR, "c2 4101", "c3 4101", "got -2n"],
  [CBOR, "c4 82 20 0f", "c4 82 21 0f", "got 15e-2"],
  [CBOR, "a0", "a0 00", "the client's is not CBOR"],
  [FORM, "a=x%2By", "a=x+y", "got 'x y'"],
  [FORM, "a=1", "a=1&a=1", "body.a"],
  [FORM, "a=1", "a=1&b=", "body.b"],
  ["text/plain", "{ }", "{}", "expected the bytes"],
])("%s: %j differs from %j", (mediaType, stated, actual, message) => {
  expect(compare(mediaType, stated, actual).join("\n")).toContain(message);
});
