import { defineCommand } from "../command";
import { CONFIG, readModel, reportWarnings } from "../models";
import { write } from "../terminal";

export const command = /* @__PURE__ */ defineCommand({
  help: `Usage: swage ast [MODEL...] [options]

Prints the merged model as a JSON AST, without the prelude.`,
  options: { flatten: { help: "Copy what mixins give into the shapes that use them" }, config: CONFIG },
  async run(paths, { flatten = false, config }, io) {
    const model = await readModel(paths, config, io);
    await reportWarnings(model.warnings, io);
    await write(io.stdout, `${model.toJson({ flatten })}\n`);
    return 0;
  },
});
