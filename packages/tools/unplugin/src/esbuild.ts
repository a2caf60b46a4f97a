import { inputsOf } from "@swage/build";
import type { UnpluginOptions } from "unplugin";
import { fromRoot, type PluginOptions, regenerate } from "./generator";

/** esbuild takes files to watch only from a callback that resolves or loads. */
export function esbuildHooks(given: PluginOptions): NonNullable<UnpluginOptions["esbuild"]> {
  return {
    setup(build) {
      const options = fromRoot(build.initialOptions.absWorkingDir ?? ".", given);
      let isWatched = false;
      build.onStart(async () => {
        isWatched = false;
        const warnings: { text: string }[] = [];
        const errors = await regenerate(options, (text) => warnings.push({ text })).then(
          () => [],
          (error: Error) => [{ text: error.message }],
        );
        return { errors, warnings };
      });
      build.onResolve({ filter: /^\.|\.[cm]?[jt]sx?$/ }, async () => {
        if (isWatched) return undefined;
        isWatched = true;
        const { files, folders } = await inputsOf(options);
        return { watchFiles: [...files], watchDirs: [...folders] };
      });
    },
  };
}
