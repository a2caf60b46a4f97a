import type { NodeObject, NodeValue } from "@swage/model";

/** From the root of a build file to one of its values. */
export type JsonPath = readonly (string | number)[];

/** Offsets in the file's text. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
}

export interface BuildProblem extends TextRange {
  readonly severity: "error" | "warning";
  readonly message: string;
  /** Empty for a fault of the file as a whole, such as its syntax. */
  readonly path: JsonPath;
}

/** A value, with its place in the file. */
export interface Entry<T = string> {
  readonly value: T;
  readonly path: JsonPath;
}

export interface TransformCall {
  readonly name: string;
  /** An object or, in the oldest build files, a list. */
  readonly args: NodeValue;
  readonly path: JsonPath;
}

export interface Projection {
  readonly abstract: boolean;
  readonly imports: readonly Entry[];
  readonly transforms: readonly TransformCall[];
  readonly plugins: ReadonlyMap<string, Entry<NodeObject>>;
}

/** A smithy-build.json or .smithy-project.json. Variables are filled in, and paths lead from the working directory. */
export interface BuildFile {
  readonly file: string;
  readonly text: string;
  readonly sources: readonly Entry[];
  readonly imports: readonly Entry[];
  /** Modules with a team's own validation rules. */
  readonly rules: readonly Entry[];
  readonly outputDirectory: string;
  readonly projections: ReadonlyMap<string, Projection>;
  readonly plugins: ReadonlyMap<string, Entry<NodeObject>>;
  readonly ignoreMissingPlugins: boolean;
  /** Maven coordinates. */
  readonly dependencies: readonly Entry[];
  /** A value that has a problem is left out of the rest. */
  readonly problems: readonly BuildProblem[];
  /** Of the value at `path` or its key, or else of the nearest value around it. */
  rangeOf(path: JsonPath, part?: "key" | "value"): TextRange;
}

export const BUILD_FILE = "smithy-build.json";
export const PROJECT_FILE = ".smithy-project.json";
