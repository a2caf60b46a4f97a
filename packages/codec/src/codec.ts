import type { InputOf, OutputOf, Schema } from "@swage/schema";
import type { Limits } from "./limits";

export interface Encoder {
  /** Throws a `SerdeError` for a value that the schema or the format cannot carry. */
  encode<S extends Schema>(schema: S, value: InputOf<S>): Uint8Array;
}

export interface Codec extends Encoder {
  /** Throws a `SerdeError` for bytes that are malformed or do not match the schema. */
  decode<S extends Schema>(schema: S, bytes: Uint8Array): OutputOf<S>;
}

export interface CodecOptions {
  readonly limits?: Partial<Limits>;
  /** Refuse a value that lacks a required member, in place of filling in a zero value. */
  readonly strict?: boolean;
}
