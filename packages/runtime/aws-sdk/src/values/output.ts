// Stand-ins for the value classes that the SDK gives out, which can only be had by importing it.
import { decodeUtf8Loosely, encodeBase64 } from "@swage/codec";
import { type Member, type Schema, traitOf } from "@swage/schema";
import { type Convert, walker } from "./walk";

/** The SDK's class goes by `type` and `string`, so `instanceof NumericValue` holds for this one. */
class NumericValue {
  readonly string: string;
  readonly type = "bigDecimal";

  constructor(digits: string) {
    this.string = digits;
  }

  toString(): string {
    return this.string;
  }
}

/** The SDK's LazyJsonString is no class: it is a String object with these methods. */
function lazyJsonString(text: string): object {
  const plain = (): string => text;
  return Object.assign(Object(text), {
    deserializeJSON: (): unknown => JSON.parse(text),
    toString: plain,
    toJSON: plain,
  });
}

class Uint8ArrayBlobAdapter extends Uint8Array {
  transformToString(encoding = "utf-8"): string {
    return encoding === "base64" ? encodeBase64(this) : decodeUtf8Loosely(this);
  }
}

/** A blob that is a whole body. People pass on its `buffer`, which must hold nothing else. */
export function blobPayload(bytes: Uint8Array): Uint8Array {
  const { buffer } = bytes;
  return new Uint8ArrayBlobAdapter((bytes.length === buffer.byteLength ? buffer : bytes) as ArrayBuffer);
}

/** Whether a string's media type says that it is JSON. */
export function holdsJson(member: Member): boolean {
  return /^application\/json$|\+json$/.test(traitOf(member, "mediaType") ?? "");
}

function outputRule(member: Member): Convert | undefined {
  const { target, traits } = member;
  if (target.kind === "bigDecimal") return (digits) => new NumericValue(digits as string);
  const isLazy = target.kind === "string" && holdsJson(member) && !traits.httpPayload && !traits.eventPayload;
  return isLazy ? (text) => lazyJsonString(text as string) : undefined;
}

/** Brings what was read to the SDK's types. */
export const outputWalker: (schema: Schema) => Convert | undefined = /* @__PURE__ */ walker(outputRule);
