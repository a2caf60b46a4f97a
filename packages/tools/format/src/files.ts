import type { Diagnostic } from "@swage/model";

export interface FormatFilesOptions {
  /** Writes nothing. */
  readonly check?: boolean;
}

export interface FormattedFile {
  readonly file: string;
  readonly before: string;
  readonly after: string;
}

export interface FormatResult {
  /** The files that were rewritten or, with `check`, would be. */
  readonly changed: readonly FormattedFile[];
  readonly unchanged: readonly string[];
  /** A file that has an error is in neither list, and was left as it is. */
  readonly problems: readonly Diagnostic[];
}
