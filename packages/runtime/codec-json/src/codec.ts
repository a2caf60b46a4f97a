import {
  atRoot,
  type Codec,
  type CodecOptions,
  decodeDocument,
  encoderOf,
  lazy,
  ON_NODE,
  planCache,
  resolveLimits,
  sharedByOptions,
} from "@swage/codec";
import { type AggregateSchema, asMember, type OutputOf, type Schema, type TimestampFormat } from "@swage/schema";
import { checkNesting } from "./nesting";
import { parseExact } from "./parse-exact";
import type { Dialect, Planner, Reader, Settings } from "./planner";
import { aggregateReader } from "./read-aggregate";
import { shortDecoder } from "./read-short";
import { DIGITS_LOST, readParsed, simpleReader } from "./read-simple";
import { aggregateWriter } from "./write-aggregate";
import { simpleWriter } from "./write-simple";

export interface JsonOptions extends CodecOptions {
  /** Whether the `jsonName` trait is used. Default true. */
  readonly jsonName?: boolean;
  /** For timestamps whose model names no format. Default `epoch-seconds`. */
  readonly timestampFormat?: TimestampFormat;
  /** Whether the `timestampFormat` trait is used. Default true. */
  readonly timestampFormatTrait?: boolean;
  /** How bigInteger and bigDecimal are written. Default `number`. */
  readonly bigNumbers?: "number" | "string";
}

function createPlanner(settings: Settings, dialect: Dialect | undefined): Planner {
  const readers = planCache((schema: AggregateSchema) => aggregateReader(schema, planner));
  const writers = planCache((schema: AggregateSchema) => aggregateWriter(schema, planner));
  const planner: Planner = {
    ...settings,
    dialect,
    reader: (member) =>
      "members" in member.target ? readers(member.target) : simpleReader(member.target.kind, member, settings),
    writer: (member) =>
      "members" in member.target ? writers(member.target) : simpleWriter(member.target.kind, member, settings),
    strictTwin: lazy(() => (settings.strict ? planner : createPlanner({ ...settings, strict: true }, dialect))),
  };
  return planner;
}

export function readText(text: string, read: Reader, settings: Settings): unknown {
  checkNesting(text, settings.limits);
  try {
    return readParsed(text, read);
  } catch (error) {
    // JSON.parse quotes the text in its errors, so the exact parser reports those too.
    if (error !== DIGITS_LOST && (error as Error).name !== "SyntaxError") throw error;
  }
  return read(parseExact(text, settings.limits), 0);
}

function createCodec(options: JsonOptions, dialect: Dialect | undefined): Codec {
  const { jsonName = true, timestampFormat = "epoch-seconds", timestampFormatTrait = true } = options;
  const { bigNumbers = "number", strict = false } = options;
  const limits = resolveLimits(options.limits);
  const planner = createPlanner(
    { jsonName, timestampFormat, timestampFormatTrait, bigNumbers, strict, limits },
    dialect,
  );
  const readerOf = planCache((schema: Schema) => planner.reader(asMember(schema)));
  const decodeShort = ON_NODE && !strict && !dialect ? shortDecoder(planner) : undefined;
  return {
    encode: encoderOf((schema) => planner.writer(asMember(schema))),
    decode(schema, bytes) {
      try {
        if (ON_NODE) {
          const value = decodeShort?.(schema, bytes);
          if (value !== undefined) return value as OutputOf<typeof schema>;
        }
        return readText(decodeDocument(bytes), readerOf(schema), planner) as OutputOf<typeof schema>;
      } catch (error) {
        throw atRoot(error, schema);
      }
    },
  };
}

export function codecsFor(dialect?: Dialect): (options?: JsonOptions) => Codec {
  const shared = sharedByOptions((options: JsonOptions) => createCodec(options, dialect));
  return (options = {}) => shared(options);
}

/** The JSON codec without alloy's traits, for the protocols that do not have them. */
export const smithyJsonCodec: (options?: JsonOptions) => Codec = /* @__PURE__ */ codecsFor();
