import {
  atRoot,
  type Codec,
  type CodecOptions,
  encoderOf,
  planCache,
  resolveLimits,
  sharedByOptions,
} from "@swage/codec";
import { asMember, type OutputOf, type Schema } from "@swage/schema";
import { expectValue } from "./fields";
import type { Planner } from "./plan";
import { messagePlanner } from "./planner";
import { Scanner } from "./scanner";

/** A codec with plans of its own, for a reader that has to say which zeros stand for absence. */
export function createProtobufCodec(options: CodecOptions, fillsZero: Planner["fillsZero"] = () => true): Codec {
  const limits = resolveLimits(options.limits);
  const plan = messagePlanner({ limits, strict: options.strict ?? false, fillsZero });
  const messageOf = planCache((schema: Schema) => plan(asMember(schema)));
  return {
    encode: encoderOf((schema) => messageOf(schema).write),
    decode(schema, bytes) {
      try {
        const { merge, finish } = messageOf(schema);
        const slots = merge(new Scanner(bytes, limits), bytes.length, undefined, 0);
        return expectValue(finish(slots)) as OutputOf<typeof schema>;
      } catch (error) {
        throw atRoot(error, schema);
      }
    },
  };
}

const shared = /* @__PURE__ */ sharedByOptions(createProtobufCodec);

/** Protocol Buffers (proto3) by alloy's rules. A value that is no message by itself is field 1 of a wrapper. */
export function protobufCodec(options: CodecOptions = {}): Codec {
  return shared(options);
}
