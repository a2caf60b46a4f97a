import { inputsOf } from "@swage/build";
import { type PluginOptions, regenerate } from "./generator";

export interface RollupContext {
  addWatchFile(path: string): void;
  warn(message: string): void;
}

export async function startRollup(context: RollupContext, options: PluginOptions): Promise<void> {
  const { files, folders } = await inputsOf(options);
  for (const path of [...files, ...folders]) context.addWatchFile(path);
  await regenerate(options, (message) => context.warn(message));
}
