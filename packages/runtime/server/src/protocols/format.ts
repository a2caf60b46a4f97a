import type { Context, Serving } from "@swage/bindings";
import { type Codec, DEFAULT_LIMITS, type Encoder, type Fields, planCompletion } from "@swage/codec";
import type { AggregateSchema, OperationSchema } from "@swage/schema";
import type { Checker } from "../checks/checker";
import type { Decoder } from "../readers/decoder";
import type { CheckingEncoder } from "../writers/json";

/** What the server gives its own protocols. */
export interface Tools extends Serving {
  readonly inputs: Checker;
  readonly outputs: Checker;
  warn(message: string): void;
}

/** A protocol's bodies. */
export interface Format {
  readonly contentType: string;
  readonly encoder: Encoder | CheckingEncoder;
  readonly decoder: Decoder;
}

/** What the bindings need to plan a part of a message. The limits on requests do not hold for what the server writes. */
export function contextOf(
  { service, limits }: Tools,
  operation: OperationSchema,
  format: Format,
  side: "read" | "write",
): Context {
  const context: Context = {
    service,
    operation,
    limits: side === "read" ? limits : DEFAULT_LIMITS,
    disableHostPrefix: true,
    contentType: format.contentType,
    codec: { encode: format.encoder.encode, decode: format.decoder.decode as Codec["decode"] },
    strict: false,
    strictTwin: () => context,
  };
  return context;
}

/** Plans a structure that is a whole body. An empty body is a structure with no members. */
export function documentReader(schema: AggregateSchema, { decoder }: Format): (body: Uint8Array) => Fields {
  const complete = planCompletion(schema, false);
  return (body) => {
    if (body.length > 0) return decoder.decode(schema, body) as Fields;
    const fields = {};
    complete?.(fields);
    return fields;
  };
}

export const checksOutput = ({ encoder }: Format): boolean => "encodeBody" in encoder;

export function bodyEncoder({ encoder }: Format): CheckingEncoder["encodeBody"] {
  return "encodeBody" in encoder ? encoder.encodeBody : encoder.encode;
}
