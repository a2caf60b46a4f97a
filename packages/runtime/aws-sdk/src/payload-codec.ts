import type { $Codec, $Schema } from "@smithy/types";
import { type Codec, encodeUtf8 } from "@swage/codec";
import { schemaToRead, schemaToWrite } from "./schemas/convert";
import { lenientWalker } from "./values/input";
import { outputWalker } from "./values/output";

/** Swage's codecs need nothing from the client's config. */
const contextFree = { setSerdeContext(): void {} };

/** A codec behind the SDK's interface, for code that reads and writes shapes outside a call. */
export function payloadCodec(codec: Codec): $Codec<Uint8Array, Uint8Array | string> {
  return {
    ...contextFree,
    createSerializer() {
      let bytes: Uint8Array = new Uint8Array();
      return {
        ...contextFree,
        write(source: $Schema, value: unknown): void {
          const schema = schemaToWrite(source);
          bytes = codec.encode(schema, lenientWalker(schema)?.(value, 0) ?? value);
        },
        flush: () => bytes,
      };
    },
    createDeserializer: () => ({
      ...contextFree,
      read(source: $Schema, data: Uint8Array | string): unknown {
        const schema = schemaToRead(source);
        const value = codec.decode(schema, typeof data === "string" ? encodeUtf8(data) : data);
        return outputWalker(schema)?.(value, 0) ?? value;
      },
    }),
  };
}
