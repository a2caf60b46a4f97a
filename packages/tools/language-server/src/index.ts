export { type LanguageServerOptions, runLanguageServer } from "./protocol/server";
export type { Settings as LanguageServerSettings } from "./workspace/settings";
