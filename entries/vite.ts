export { type PluginOptions, type VitePlugin, vitePlugin as default, vitePlugin as swage } from "@swage/unplugin";
