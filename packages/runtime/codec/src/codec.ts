import type { InputOf, OutputOf, Schema } from "@swage/schema";
import { type ByteWriter, writeBytes } from "./byte-writer";
import { atRoot } from "./errors";
import type { Limits } from "./limits";
import { planCache } from "./plans";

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
  /** @internal Takes what services send against the rules, where its meaning is plain. For a client's responses. */
  readonly lenient?: boolean;
}

/** `depth` counts the containers around the value. */
export type Writer = (out: ByteWriter, value: unknown, depth: number) => void;

/** The `encode` of a codec, which plans each root schema once. */
export function encoderOf(plan: (root: Schema) => Writer): Encoder["encode"] {
  const writerOf = planCache(plan);
  return (schema, value) => {
    try {
      return writeBytes(writerOf(schema), value);
    } catch (error) {
      throw atRoot(error, schema);
    }
  };
}
