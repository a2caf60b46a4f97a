export { type LanguageServerOptions, runLanguageServer } from "@swage/language-server";
