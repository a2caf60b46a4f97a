export { formatFiles } from "#platform";
export { formatBytes } from "./encoding";
export type { FormatFilesOptions, FormatResult, FormattedFile } from "./files";
export { type FormatOptions, formatIdl } from "./format-idl";
