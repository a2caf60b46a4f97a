export {
  type FormatFilesOptions,
  type FormatOptions,
  type FormatResult,
  type FormattedFile,
  formatFiles,
  formatIdl,
} from "@swage/format";
