export { type LanguageServerOptions, runLanguageServer } from "./protocol/server";
