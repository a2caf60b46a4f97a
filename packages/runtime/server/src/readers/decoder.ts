import { type Fields, noVariant, twoVariants } from "@swage/codec";
import type { Schema } from "@swage/schema";

/** Reads a format strictly, and fills in defaults. */
export interface Decoder {
  /** Throws a `SerdeError` for bytes that are malformed or of the wrong type. */
  decode(schema: Schema, bytes: Uint8Array): unknown;
  /** Whether the value that it gave last is known to meet its constraints. If not, it must be checked. */
  vouches(): boolean;
}

export const NULL_ITEM = "only a sparse list or map can hold a null";
export const UNKNOWN_VARIANT = "the union has no such member";

export function expectOneVariant(union: Fields): void {
  const [variant, another] = Object.keys(union);
  if (variant === undefined) throw noVariant();
  if (another !== undefined) throw twoVariants(variant, another);
}
