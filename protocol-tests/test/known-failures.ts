import { readFileSync } from "node:fs";
import type { CaseResult } from "@swage/protocol-tests";

/** The failures that the list does not excuse, and the listed cases that pass. */
export function surprises(all: CaseResult[], list = readFileSync("protocol-tests/known-failures.txt", "utf8")) {
  const results = all.map((result) => (result.side ? { ...result, id: `${result.side}:${result.id}` } : result));
  const lines = list.split("\n").map((line) => line.trim());
  const known = lines
    .filter((line) => line && !line.startsWith("#"))
    .map((line) => {
      const [id, reason] = line.split(/\s+/);
      if (!reason) throw new Error(`The known failure ${id} needs a reason`);
      return id;
    });
  const failed = results.filter(({ failure }) => failure !== undefined);
  const fixed = known.filter((id) => results.some((each) => each.id === id) && !failed.some((each) => each.id === id));
  return [
    ...failed.filter(({ id }) => !known.includes(id)).map(({ id, kind, failure }) => `${id} (${kind}): ${failure}`),
    ...fixed.map((id) => `${id} passes, so take it off the list`),
  ];
}
