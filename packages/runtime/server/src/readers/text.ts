import {
  decodeBase64,
  type Limits,
  numberCheck,
  numberParser,
  parseTimestamp,
  SerdeError,
  textReader,
} from "@swage/codec";
import { INTEGER_BITS, type Member, type NumberKind, type TimestampFormat, traitOf } from "@swage/schema";

export interface TextOptions {
  readonly limits: Limits;
  /** Whether a date-time may have an offset from UTC. The official cases refuse one, and alloy has a type for it. */
  readonly offsets?: boolean | undefined;
}

const TIMESTAMPS: Record<TimestampFormat, RegExp> = {
  "date-time": /^\d{4}-\d\d-\d\d[Tt]\d\d:\d\d:\d\d(?:\.\d+)?[Zz]$/,
  "http-date": /^(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun), \d\d [A-Z][a-z]{2} \d{4} \d\d:\d\d:\d\d GMT$/,
  "epoch-seconds": /^-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?$/,
};
const WITH_OFFSET = /^\d{4}-\d\d-\d\d[Tt]\d\d:\d\d:\d\d(?:\.\d+)?(?:[Zz]|[+-]\d\d:\d\d)$/;

/** Takes the modelled format and no other. */
export function timestampParser(format: TimestampFormat, offsets = false): (text: string) => Date {
  const syntax = offsets && format === "date-time" ? WITH_OFFSET : TIMESTAMPS[format];
  return (text) => {
    if (!syntax.test(text)) throw new SerdeError(`expected a timestamp in the format ${format}`);
    return parseTimestamp(text);
  };
}

/** Takes the standard alphabet with its padding, and nothing else. */
export function parseBase64(text: string): Uint8Array {
  const padding = text.search(/[^A-Za-z0-9+/]/);
  if (text.length % 4 !== 0 || (padding >= 0 && !/^==?$/.test(text.slice(padding))))
    throw new SerdeError("expected base64");
  return decodeBase64(text);
}

function sizedParser(kind: NumberKind, limits: Limits): (text: string) => unknown {
  const [parse, check] = [numberParser(kind, limits), numberCheck(kind)];
  return (text) => {
    if (kind !== "float" && !/^-?\d+$/.test(text)) throw new SerdeError("expected an integer");
    return check(parse(text));
  };
}

/** `textReader` for a request. `timestampFormat` applies where the model names none. */
export function textParser(
  member: Member,
  timestampFormat: TimestampFormat,
  options: TextOptions,
): (text: string) => unknown {
  const { kind } = member.target;
  if (kind === "timestamp")
    return timestampParser(traitOf(member, "timestampFormat") ?? timestampFormat, options.offsets);
  if (kind === "blob") return parseBase64;
  if (kind === "float" || kind in INTEGER_BITS) return sizedParser(kind as NumberKind, options.limits);
  return textReader(member, options.limits);
}
