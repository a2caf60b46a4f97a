export { type LanguageServerOptions, type LanguageServerSettings, runLanguageServer } from "@swage/language-server";
