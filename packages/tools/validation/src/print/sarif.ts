import type { Severity, SourceLocation, ValidationEvent } from "@swage/model";

const LEVELS: Record<Severity, string> = {
  ERROR: "error",
  DANGER: "error",
  WARNING: "warning",
  NOTE: "note",
  SUPPRESSED: "note",
};

/** SARIF 2.1.0. Files below `root` are named relative to it, which is how code review finds them in a repository. */
export function formatSarif(events: readonly ValidationEvent[], root: string | undefined): string {
  const indexes = new Map([...new Set(events.map(({ id }) => id))].map((id, index) => [id, index]));
  const results = events.map(({ severity, id, shapeId, message, location, suppressionReason }) => ({
    ruleId: id,
    ruleIndex: indexes.get(id),
    level: LEVELS[severity],
    message: { text: message },
    locations: (location || shapeId) && [
      {
        physicalLocation: location && physicalLocation(location, root),
        logicalLocations: shapeId && [{ fullyQualifiedName: shapeId }],
      },
    ],
    suppressions: severity === "SUPPRESSED" ? [{ kind: "inSource", justification: suppressionReason }] : undefined,
    properties: { severity },
  }));
  const driver = { name: "swage", rules: [...indexes.keys()].map((id) => ({ id })) };
  const log = {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [{ tool: { driver }, columnKind: "utf16CodeUnits", results }],
  };
  return `${JSON.stringify(log, null, 2)}\n`;
}

function physicalLocation({ file, line, column }: SourceLocation, root: string | undefined): object {
  const region = line > 0 ? { startLine: line, startColumn: column } : undefined;
  return { artifactLocation: { uri: uriOf(file, root) }, region };
}

function uriOf(file: string, root: string | undefined): string {
  const slashed = (path: string): string => path.replaceAll("\\", "/");
  const base = root === undefined ? "./" : slashed(root).replace(/\/?$/, "/");
  const path = slashed(file).startsWith(base) ? slashed(file).slice(base.length) : slashed(file);
  const [, drive = "", rest] = /^([A-Za-z]:(?=\/))?(.*)$/s.exec(path) as RegExpExecArray;
  const escaped = rest.split("/").map(encodeURIComponent).join("/");
  return rest.startsWith("/") ? `file://${drive && `/${drive}`}${escaped}` : escaped;
}
