import type { SourceLocation } from "@swage/shapes";

/** An `ERROR` or `DANGER` fails a model. Only an `ERROR` cannot be suppressed. */
export type Severity = "ERROR" | "DANGER" | "WARNING" | "NOTE" | "SUPPRESSED";

/** The keys and indexes that lead into a value. */
export type ValuePath = readonly (string | number)[];

/** What validation, diff, a build or a conversion has to say about a model. */
export interface ValidationEvent {
  readonly severity: Severity;
  /** Dotted, from the general to the particular. A suppression names it or a prefix of it. */
  readonly id: string;
  readonly shapeId?: string | undefined;
  readonly message: string;
  /** The start of the name or value at fault. Line and column are 0 for a file as a whole. */
  readonly location?: SourceLocation | undefined;
  /** Where set, `location` is of a trait or a metadata key, and this leads to the fault within its value. */
  readonly path?: ValuePath | undefined;
  /** Set where the fault is the last key of `path`, and not its value. */
  readonly atKey?: true | undefined;
  readonly suppressionReason?: string | undefined;
}

/** An event, with what a load makes of it: nothing, if `onLoad` is not set. */
export interface Finding extends ValidationEvent {
  readonly onLoad?: "error" | "warning" | undefined;
}
