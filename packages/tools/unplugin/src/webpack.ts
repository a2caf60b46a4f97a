import { inputsOf } from "@swage/build";
import type { WebpackCompiler } from "unplugin";
import { fromRoot, type PluginOptions, regenerate } from "./generator";

type WebpackCompilation = Record<
  "fileDependencies" | "contextDependencies",
  { addAll(paths: Iterable<string>): void }
> & {
  readonly compiler: unknown;
  readonly errors: Error[];
};

/** unplugin's `buildStart` would run beside the resolving of the entry points, which is too late. */
export function applyToWebpack(compiler: WebpackCompiler, given: PluginOptions): void {
  const options = fromRoot(compiler.context, given);
  const logger = compiler.getInfrastructureLogger("swage");
  let failure: Error | undefined;
  const update = async (): Promise<void> => {
    failure = await regenerate(options, (message) => logger.warn(message)).catch((error) => error);
  };
  compiler.hooks.run.tapPromise("swage", update);
  compiler.hooks.watchRun.tapPromise("swage", update);
  compiler.hooks.afterCompile.tapPromise("swage", async (compilation: WebpackCompilation) => {
    if (compilation.compiler !== compiler) return;
    const { files, folders } = await inputsOf(options);
    compilation.fileDependencies.addAll(files);
    compilation.contextDependencies.addAll(folders);
    if (failure) compilation.errors.push(failure);
  });
}
