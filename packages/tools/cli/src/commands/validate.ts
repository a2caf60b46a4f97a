import { defineCommand } from "../command";
import { CONFIG, readModel, reportWarnings } from "../models";
import { report, write } from "../terminal";

export const command = /* @__PURE__ */ defineCommand({
  help: `Usage: swage validate [MODEL...] [options]

Checks a model for what would break a client, and reports every problem with its file, line and column.`,
  options: { strict: { help: "Fail on warnings too" }, config: CONFIG },
  async run(paths, { strict, config }, io) {
    const { warnings } = await readModel(paths, config);
    await reportWarnings(warnings, io);
    const count = `${warnings.length} warning${warnings.length === 1 ? "" : "s"}`;
    if (strict && warnings.length > 0) {
      await report(io, `The model has ${count}`);
      return 1;
    }
    await write(io.stdout, `The model is valid${warnings.length > 0 ? `, with ${count}` : ""}\n`);
    return 0;
  },
});
