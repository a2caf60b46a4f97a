export { type PluginOptions, unplugin as default, unplugin as swage } from "@swage/unplugin";
