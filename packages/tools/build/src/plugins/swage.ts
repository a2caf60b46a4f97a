import { generate } from "@swage/codegen";
import { eventOf } from "@swage/validation";
import type { Plugin } from "./plugin";

/** Swage's generator. Its setting `out` is for `swage generate`: a build writes only in its output folder. */
export const swage: Plugin = async ({ settings, model, output, report }) => {
  settings.text("out");
  const options = { service: settings.text("service"), omitInternal: settings.flag("omitInternal") };
  await output.reserve("index.ts");
  const { file, warnings } = await generate({ ...options, model: { ...model, warnings: [] }, out: output.path });
  output.files.push(file);
  for (const warning of warnings) report(eventOf(warning));
};
