import { type GenerateOptions, generate } from "@swage/codegen";
import { eventOf, type Settings } from "@swage/validation";
import type { Plugin } from "./plugin";

export function generatorSettings(settings: Settings): Omit<GenerateOptions, "model" | "out"> {
  const extension = settings.text("importExtension");
  const importExtension = (["js", "ts", "none"] as const).find((each) => each === extension);
  if (importExtension !== extension) settings.fail("importExtension", "must be js, ts or none");
  return {
    service: settings.text("service"),
    omitInternal: settings.flag("omitInternal"),
    split: settings.flag("split"),
    importExtension,
  };
}

/** Swage's generator. Its setting `out` is for `swage generate`: a build writes only in its output folder. */
export const swage: Plugin = async ({ settings, model, output, report }) => {
  settings.text("out");
  const options = generatorSettings(settings);
  for (const name of options.split ? ["index.ts", "service.ts", "shapes.ts", "operations", "shapes"] : ["index.ts"]) {
    await output.reserve(name);
  }
  const { file, warnings } = await generate({ ...options, model: { ...model, warnings: [] }, out: output.path });
  output.files.push(file);
  for (const warning of warnings) report(eventOf(warning));
};
