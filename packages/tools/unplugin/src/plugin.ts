import {
  createEsbuildPlugin,
  createUnplugin,
  createVitePlugin,
  type UnpluginInstance,
  type UnpluginOptions,
} from "unplugin";
import { esbuildHooks } from "./esbuild";
import { fromRoot, type PluginOptions } from "./generator";
import { type RollupContext, startRollup } from "./rollup";
import { viteHooks } from "./vite";
import { applyToWebpack } from "./webpack";

function factory(options: PluginOptions = {}): UnpluginOptions {
  const rollup = {
    buildStart(this: RollupContext): Promise<void> {
      return startRollup(this, fromRoot(".", options));
    },
  };
  return {
    name: "swage",
    enforce: "pre",
    vite: viteHooks(options),
    esbuild: esbuildHooks(options),
    rollup,
    rolldown: rollup,
    webpack: (compiler) => applyToWebpack(compiler, options),
  };
}

/** These stand for the bundlers' own types, which need not be installed. */
export interface VitePlugin {
  name: string;
}

export interface EsbuildPlugin {
  name: string;
  setup(build: unknown): void | Promise<void>;
}

export const vitePlugin: (options?: PluginOptions) => VitePlugin = /* @__PURE__ */ createVitePlugin<
  PluginOptions | undefined,
  false
>(factory);

export const esbuildPlugin: (options?: PluginOptions) => EsbuildPlugin = /* @__PURE__ */ createEsbuildPlugin(factory);

export const unplugin: Pick<
  UnpluginInstance<PluginOptions | undefined, false>,
  "vite" | "esbuild" | "rollup" | "rolldown" | "webpack"
> = /* @__PURE__ */ createUnplugin<PluginOptions | undefined, false>(factory);
