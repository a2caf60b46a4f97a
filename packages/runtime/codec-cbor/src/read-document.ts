import {
  descend,
  encodeBase64,
  type Fields,
  fromEpochSeconds,
  isBytes,
  type Limits,
  narrowInteger,
  parseTimestamp,
  SerdeError,
  setField,
} from "@swage/codec";
import { formatDecimal, fromBignum } from "./big-numbers";
import {
  ARRAY,
  BYTES,
  FALSE,
  isFloat,
  isInteger,
  MAJOR_BITS,
  MAP,
  NEGATIVE,
  TAG_BIGNUM,
  TAG_DATE_TIME,
  TAG_DECIMAL,
  TAG_EPOCH_SECONDS,
  TAG_NEGATIVE_BIGNUM,
  TEXT,
  TRUE,
  UNSIGNED,
} from "./format";
import type { CborScanner } from "./scanner";

const isWhole = (value: unknown): boolean => typeof value === "bigint" || Number.isSafeInteger(value);

/** What a tag makes of its content. An unknown tag, or content that does not suit it, leaves the content as it is. */
function applyTag(tag: number, content: unknown, limits: Limits): unknown {
  if ((tag === TAG_BIGNUM || tag === TAG_NEGATIVE_BIGNUM) && isBytes(content)) {
    return narrowInteger(fromBignum(content, tag !== TAG_BIGNUM, limits));
  }
  if (tag === TAG_DECIMAL && Array.isArray(content) && content.length === 2 && content.every(isWhole)) {
    return formatDecimal(content[1], content[0]);
  }
  try {
    if (tag === TAG_EPOCH_SECONDS && typeof content === "number") return fromEpochSeconds(content);
    if (tag === TAG_DATE_TIME && typeof content === "string") return parseTimestamp(content);
  } catch (error) {
    if (!(error instanceof SerdeError)) throw error;
  }
  return content;
}

/** CBOR allows any item as a key. One that has no text of its own is named by its encoding, in base64. */
function readKey(cbor: CborScanner, depth: number): string {
  const initial = cbor.peek();
  if ((initial & MAJOR_BITS) === TEXT) return cbor.key();
  return isInteger(initial) ? `${cbor.integer()}` : encodeBase64(cbor.encoded(depth));
}

function readUntagged(cbor: CborScanner, depth: number): unknown {
  const initial = cbor.peek();
  switch (initial & MAJOR_BITS) {
    case UNSIGNED:
    case NEGATIVE:
      return cbor.integer();
    case BYTES:
      return cbor.bytes();
    case TEXT:
      return cbor.text();
    case ARRAY: {
      const inner = descend(depth, cbor.limits);
      const list: unknown[] = [];
      for (let left = cbor.open(ARRAY); cbor.hasNext(left); left--) list.push(readDocument(cbor, inner));
      return list;
    }
    case MAP: {
      const inner = descend(depth, cbor.limits);
      const map: Fields = {};
      for (let left = cbor.open(MAP); cbor.hasNext(left); left--) {
        setField(map, readKey(cbor, inner), readDocument(cbor, inner));
      }
      return map;
    }
    default: {
      if (cbor.takeNull()) return null;
      if (isFloat(initial)) return cbor.float();
      const simple = cbor.argument();
      return initial === TRUE || initial === FALSE ? initial === TRUE : simple;
    }
  }
}

/** Reads any well-formed item. Byte strings give a `Uint8Array`, times a `Date`, and decimal fractions their text. */
export function readDocument(cbor: CborScanner, depth: number): unknown {
  const tag = cbor.tags();
  const content = readUntagged(cbor, depth);
  return tag === undefined ? content : applyTag(tag, content, cbor.limits);
}
