import { xmlCodec } from "@swage/codec-xml";
import { s } from "@swage/schema";

const Page = s.structure("t#Page", { item: s.member(s.list("t#Items", s.string()), { xmlFlattened: true }) });

function outcomeOf(xml: string) {
  const id = { path: ["id"] };
  try {
    return [xmlCodec().decodeAt(Page, Buffer.from(xml), [], [id]), id];
  } catch (error) {
    return error.message;
  }
}

// A long document is read in pieces. Padding moves the cut over every place in these.
test.each([
  '<r> <id>1<!-- <a> -->2</id><item a="b">é&amp;</item><item><![CDATA[<x><y>]]>z</item><?pi <a> ?><item/> </r> <!--<-->',
  "<r><item>a&amp;</item><item>b</item><item>&lt;c</item><id>1</id></r>",
  "<r><item>a</item></r> <r/>",
  "<r><item>a</other></r>",
  "<r><item <item></r>",
  "<r><item><![CDATA[<a></item></r>",
  '<r><?xml version="1.0"?></r>',
  "<r><item>a</item><item>b",
])("%s gives the same wherever it is cut", (xml) => {
  const expected = outcomeOf(`<!---->\n${xml}`);
  for (let shift = 0; shift < xml.length + 10; shift++) {
    expect(outcomeOf(`<!--${" ".repeat(32_768 - shift)}-->\n${xml}`)).toEqual(expected);
  }
});
