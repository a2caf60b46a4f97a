import { groupPairs } from "./differences";
import type { CaseResult } from "./run-compliance";

type Results = readonly CaseResult[];

const failedIn = (results: Results): CaseResult[] => results.filter(({ failure }) => failure !== undefined);

const sideOf = ({ side }: CaseResult): string => (side ? ` (${side})` : "");

/** A server's cases are a group of their own. */
function byProtocol(results: Results): [string, Results][] {
  const groups = groupPairs(results.map((result) => [result.protocol + sideOf(result), result]));
  return Object.entries(groups).sort(([a], [b]) => (a < b ? -1 : 1));
}

/** False when a case failed, and when none ran. */
export function hasPassed(results: Results): boolean {
  return results.length > 0 && failedIn(results).length === 0;
}

/** Each failure with its reasons, then a table of passed and failed cases by protocol. */
export function formatSummary(results: Results): string {
  if (results.length === 0) return "No case ran.\n";
  const failures = failedIn(results).map(
    ({ id, kind, side, protocol, failure = "" }) =>
      `FAIL ${id} (${side ? `${side} ` : ""}${kind}, ${protocol})\n${failure.replace(/^/gm, "  ")}\n\n`,
  );
  const groups: [string, Results][] = [...byProtocol(results), ["total", results]];
  const width = Math.max("protocol".length, ...groups.map(([name]) => name.length));
  const row = (name: string, ...cells: (string | number)[]): string =>
    `${name.padEnd(width)}${cells.map((cell) => `${cell}`.padStart(8)).join("")}\n`;
  const rows = groups.map(([name, group]) => row(name, group.length - failedIn(group).length, failedIn(group).length));
  return [...failures, row("protocol", "passed", "failed"), ...rows].join("");
}

/** For text and attributes alike. A character that XML cannot carry is spelt as in JavaScript. */
function escapeXml(text: string): string {
  return text
    .replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, (char) => {
      return `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
    })
    .replace(/[<>&"\t\n\r]/g, (char) => `&#${char.charCodeAt(0)};`);
}

function testCase({ id, kind, side, service, protocol, failure }: CaseResult): string {
  const start = `    <testcase classname="${escapeXml(`${service ?? protocol}.${side ? `${side}.` : ""}${kind}`)}" name="${escapeXml(id)}"`;
  if (failure === undefined) return `${start}/>`;
  const [message] = failure.split("\n");
  return `${start}><failure message="${escapeXml(message)}">${escapeXml(failure)}</failure></testcase>`;
}

/** A JUnit XML report with a suite for each protocol and side. */
export function formatJUnit(results: Results): string {
  const counts = (group: Results): string => `tests="${group.length}" failures="${failedIn(group).length}"`;
  const suites = byProtocol(results).flatMap(([protocol, group]) => [
    `  <testsuite name="${escapeXml(protocol)}" ${counts(group)}>`,
    ...group.map(testCase),
    "  </testsuite>",
  ]);
  const declaration = '<?xml version="1.0" encoding="UTF-8"?>';
  return [declaration, `<testsuites ${counts(results)}>`, ...suites, "</testsuites>", ""].join("\n");
}
