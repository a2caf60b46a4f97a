import { mergeValues, type NodeObject } from "@swage/shapes";
import { formatLocation } from "../diagnostics";
import type { Report } from "../report";
import type { MetadataStatement, ModelFile } from "../statements";

export function mergeMetadata(files: readonly ModelFile[], report: Report): NodeObject {
  const merged = new Map<string, MetadataStatement>();
  for (const statement of files.flatMap(({ metadata }) => metadata)) {
    const { key, location } = statement;
    const earlier = merged.get(key);
    const value = mergeValues(earlier?.value, statement.value);
    if (value !== undefined) merged.set(key, { ...(earlier ?? statement), value });
    else if (earlier) {
      report.error(
        location,
        `the metadata ${JSON.stringify(key)} conflicts with its value at ${formatLocation(earlier.location)}`,
      );
    }
  }
  return Object.fromEntries([...merged].map(([key, { value }]) => [key, value]));
}
