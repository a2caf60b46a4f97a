export {
  type EsbuildPlugin,
  esbuildPlugin as default,
  esbuildPlugin as swage,
  type PluginOptions,
} from "@swage/unplugin";
