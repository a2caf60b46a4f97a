import { s } from "@swage/schema";
import { protobufCodec } from "../src";

export const encode = (schema, value, options?) =>
  Buffer.from(protobufCodec(options).encode(schema, value)).toString("hex");
export const decode = (schema, hex, options?) =>
  protobufCodec(options).decode(schema, Buffer.from(hex.replace(/ /g, ""), "hex"));

/** A message whose field 1, `a`, has this schema. */
export const holding = (target, traits = {}) => s.structure("t#Holder", { a: s.member(target, traits) });
