import {
  atRoot,
  type Codec,
  type CodecOptions,
  encoderOf,
  planCache,
  resolveLimits,
  sharedByOptions,
} from "@swage/codec";
import { type AggregateSchema, asMember, type OutputOf, type Schema } from "@swage/schema";
import type { Planner } from "./planner";
import { aggregateReader } from "./read-aggregate";
import { simpleReader } from "./read-simple";
import { CborScanner } from "./scanner";
import { aggregateWriter } from "./write-aggregate";
import { simpleWriter } from "./write-simple";

function createCodec(options: CodecOptions): Codec {
  const limits = resolveLimits(options.limits);
  const readers = planCache((schema: AggregateSchema) => aggregateReader(schema, planner));
  const writers = planCache((schema: AggregateSchema) => aggregateWriter(schema, planner));
  const planner: Planner = {
    limits,
    strict: options.strict ?? false,
    reader: ({ target }) => ("members" in target ? readers(target) : simpleReader(target.kind, planner)),
    writer: ({ target }) => ("members" in target ? writers(target) : simpleWriter(target.kind, limits)),
  };
  const readerOf = planCache((schema: Schema) => planner.reader(asMember(schema)));
  return {
    encode: encoderOf((schema) => planner.writer(asMember(schema))),
    decode(schema, bytes) {
      try {
        const cbor = new CborScanner(bytes, limits);
        const value = readerOf(schema)(cbor, 0);
        cbor.finish();
        return value as OutputOf<typeof schema>;
      } catch (error) {
        throw atRoot(error, schema);
      }
    },
  };
}

const shared = /* @__PURE__ */ sharedByOptions(createCodec);

/** CBOR as the rpcv2Cbor protocol has it. Names are the members' own, and timestamps are epoch seconds. */
export function cborCodec(options: CodecOptions = {}): Codec {
  return shared(options);
}
