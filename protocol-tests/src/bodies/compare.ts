import { decodeBase64 } from "@swage/codec";
import { parse } from "lossless-json";
import { Decimal, differences, groupPairs, type Problems, show } from "../differences";
import { parseCbor } from "./cbor";
import { parseXml } from "./xml";

interface Format {
  readonly name: string;
  readonly mediaTypes: RegExp;
  /** Gives a value that is the same for all bodies that mean the same. None of these parsers is Swage's. */
  parse(bytes: Uint8Array, isStated: boolean): unknown;
}

const textOf = (bytes: Uint8Array): string => new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);

const CBOR = /[/+]cbor\b/i;
const FORMATS: readonly Format[] = [
  {
    name: "JSON",
    mediaTypes: /[/+-]json(-1\.[01])?\s*(;|$)/i,
    parse: (bytes) => parse(textOf(bytes), null, (number) => new Decimal(number)),
  },
  { name: "XML", mediaTypes: /[/+]xml\s*(;|$)/i, parse: (bytes, isStated) => parseXml(textOf(bytes), isStated) },
  { name: "CBOR", mediaTypes: CBOR, parse: parseCbor },
  {
    name: "a form",
    mediaTypes: /\/x-www-form-urlencoded/i,
    parse: (bytes) => groupPairs(new URLSearchParams(textOf(bytes))),
  },
];

/** Cases spell CBOR as base64, and every other body, blobs included, as text. */
export function statedBytes(body: string | undefined, mediaType: string | undefined): Uint8Array {
  return CBOR.test(mediaType ?? "") ? decodeBase64(body ?? "") : new TextEncoder().encode(body);
}

export interface Comparison {
  readonly sender?: "client" | "server";
  /** Drops from a body's meaning what cannot count. */
  readonly trim?: ((meaning: unknown, isStated: boolean) => unknown) | undefined;
}

/** Compares by meaning where the media type is a known format, and else byte for byte. */
export function compareBodies(
  place: string,
  stated: string,
  actual: Uint8Array,
  mediaType = "",
  { sender = "client", trim = (meaning) => meaning }: Comparison = {},
): Problems {
  const expected = statedBytes(stated, mediaType);
  const asBytes = differences(place, expected, actual);
  const format = FORMATS.find(({ mediaTypes }) => mediaTypes.test(mediaType));
  if (!format || asBytes.length === 0 || expected.length === 0 || actual.length === 0) return asBytes;
  const meanings = [];
  for (const bytes of [expected, actual]) {
    try {
      meanings.push(trim(format.parse(bytes, bytes === expected), bytes === expected));
    } catch (error) {
      const whose = bytes === expected ? "the case's" : `the ${sender}'s`;
      return [`${place}: ${whose} is not ${format.name} (${(error as Error).message}): ${show(bytes)}`];
    }
  }
  return differences(place, meanings[0], meanings[1]);
}
