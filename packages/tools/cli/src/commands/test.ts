import { mkdir, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { type CaseResult, formatJUnit, formatSummary, hasPassed, runCompliance } from "@swage/protocol-tests";
import { defineCommand, UsageError } from "../command";
import { CONFIG, readModel, reportWarnings } from "../models";
import { report, write } from "../terminal";

const SIDES = ["client", "server"] as const;

function parseFilter(pattern: string): RegExp {
  try {
    return new RegExp(pattern);
  } catch (error) {
    throw new UsageError(`--filter: ${(error as Error).message}`);
  }
}

async function save(file: string, text: string): Promise<void> {
  try {
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, text);
  } catch (error) {
    throw new Error(`${file} cannot be written (${(error as Error).message})`);
  }
}

export const command = /* @__PURE__ */ defineCommand({
  help: `Usage: swage test [MODEL...] [options]

Runs a model's httpRequestTests, httpResponseTests, eventStreamTests and httpMalformedRequestTests on a client
and on a server, in memory. It fails if a case fails, and if none ran.

Example:
  swage test model/ --filter '^GetCity' --junit reports/protocol.xml`,
  options: {
    filter: { value: "REGEX", short: "f", help: "Run only the cases whose id matches" },
    side: { value: "SIDE", help: "Run only the cases of one side: client or server" },
    junit: { value: "FILE", help: "Also write a JUnit XML report" },
    config: CONFIG,
  },
  async run(paths, { filter: pattern, side, junit, config }, io) {
    const filter = pattern === undefined ? undefined : parseFilter(pattern);
    const sides = SIDES.filter((each) => (side ?? each) === each);
    if (sides.length === 0) throw new UsageError("--side must be client or server");
    const model = await readModel(paths, config, io);
    await reportWarnings(model.warnings, io);
    const results: CaseResult[] = [];
    for (const each of sides) results.push(...(await runCompliance(model, { filter, side: each })));
    if (results.length > 0) await write(io.stdout, formatSummary(results));
    else
      await report(
        io,
        `No case ran: the model has no ${side ? `${side} ` : ""}case${filter ? " whose id matches --filter" : ""}`,
      );
    if (junit !== undefined) await save(junit, formatJUnit(results));
    return hasPassed(results) ? 0 : 1;
  },
});
