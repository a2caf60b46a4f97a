import { s } from "@swage/schema";
import { decode } from "./support";

const Root = s.structure("t#Root", {
  a: s.string(),
  on: s.boolean(),
  at: s.member(s.string(), { xmlAttribute: true }),
});

test.each([
  ["<R><a>x&#0;y</a></R>", { a: "x\0y" }],
  ["<R><a>&#xD83D;&#56832;</a></R>", { a: "😀" }],
  ["<R at='&#xDC00;'/>", { at: "\udc00" }],
  ["<R><a>&#x110000;&amp;lt;&nbsp;a & b;&#X41;</a></R>", { a: "&#x110000;&lt;&nbsp;a & b;&#X41;" }],
  ["<R><a>\x01</a></R>", { a: "\x01" }],
  ["<R><on>False</on></R>", { on: false }],
  ["<R><on>TRUE</on></R>", { on: true }],
])("only a lenient codec reads %j", (xml, value) => {
  expect(decode(Root, xml, { lenient: true })).toEqual(value);
  expect(() => decode(Root, xml)).toThrow(/malformed XML|expected true or false/);
});

test("a lenient codec does not guess a boolean", () => {
  expect(() => decode(Root, "<R><on>yes</on></R>", { lenient: true })).toThrow("Root.on: expected true or false");
});
