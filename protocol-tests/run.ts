import { parseArgs } from "node:util";
import { loadModel } from "@swage/model";
import { formatSummary, hasPassed, runCompliance } from "./src/index";

// `swage test` straight from the sources: npx tsx protocol-tests/run.ts MODEL... [--filter REGEX]
const { values, positionals } = parseArgs({ options: { filter: { type: "string" } }, allowPositionals: true });
const filter = values.filter === undefined ? undefined : new RegExp(values.filter);
const results = await runCompliance(await loadModel(positionals), { filter });
process.stdout.write(formatSummary(results));
process.exitCode = hasPassed(results) ? 0 : 1;
