export type { PluginOptions } from "./generator";
export { type EsbuildPlugin, esbuildPlugin, unplugin, type VitePlugin, vitePlugin } from "./plugin";
