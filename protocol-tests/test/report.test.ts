import { type CaseResult, formatJUnit, formatSummary, hasPassed } from "@swage/protocol-tests";
import { XMLParser, XMLValidator } from "fast-xml-parser";

const passed: CaseResult = { id: "Good", kind: "request", protocol: "p#b", service: "s#S", failure: undefined };
const failed: CaseResult = { id: "Bad", kind: "response", protocol: "p#a", service: undefined, failure: "one\ntwo" };

test("a run passes only if a case ran and none failed", () => {
  expect([[passed], [passed, failed], []].map(hasPassed)).toEqual([true, false, false]);
});

test("the summary gives each failure, then the counts by protocol", () => {
  expect(formatSummary([passed, failed, passed]).split("\n")).toEqual([
    "FAIL Bad (response, p#a)",
    "  one",
    "  two",
    "",
    "protocol  passed  failed",
    "p#a            0       1",
    "p#b            2       0",
    "total          2       1",
    "",
  ]);
  expect(formatSummary([])).toBe("No case ran.\n");
});

test("text stays text in a JUnit report", () => {
  const text = '"/><x>]]>&amp;\t😀';
  const xml = formatJUnit([passed, { ...failed, id: text, failure: `${text}\n\0\ud800` }]);
  expect(XMLValidator.validate(xml)).toBe(true);
  const parser = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: "", htmlEntities: true });
  const failure = { message: text, "#text": `${text}\n\\u0000\\ud800` };
  expect(parser.parse(xml).testsuites).toEqual({
    tests: "2",
    failures: "1",
    testsuite: [
      { name: "p#a", tests: "1", failures: "1", testcase: { classname: "p#a.response", name: text, failure } },
      { name: "p#b", tests: "1", failures: "0", testcase: { classname: "s#S.request", name: "Good" } },
    ],
  });
});
