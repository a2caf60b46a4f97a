import { decodeAs, decodeLatin1, decodeUtf8, encodeBase64, encodeHex } from "@swage/codec";
import type { StreamingOutput } from "@swage/schema";
import { readOnce } from "#platform";
import { collect } from "./body";
import { asDownload, sourceOf } from "./download";
import { queueOf } from "./sources";

/** Node's names for encodings mean what they do in Node. Any other is a TextDecoder label. */
function decode(bytes: Uint8Array, encoding: string): string {
  switch (encoding.toLowerCase()) {
    case "utf8":
    case "utf-8":
      return decodeUtf8(bytes);
    case "base64":
      return encodeBase64(bytes);
    case "base64url":
      return encodeBase64(bytes).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
    case "hex":
      return encodeHex(bytes);
    case "latin1":
    case "binary":
      return decodeLatin1(bytes);
    case "utf16le":
    case "ucs2":
      return decodeAs(bytes, "utf-16le");
    default:
      return decodeAs(bytes, encoding);
  }
}

/** A response's body as the value of a streaming blob. On Node it is also a `Readable`. */
export function streamingOutput(body: unknown): StreamingOutput {
  const output = readOnce(queueOf(body));
  const take = (): AsyncIterator<Uint8Array> => output[Symbol.asyncIterator]();
  return Object.assign(output, {
    async transformToByteArray(): Promise<Uint8Array> {
      const bytes = await collect(take());
      // People pass on `bytes.buffer`, which must not hold what else a socket or a pool had in it.
      return bytes.length === bytes.buffer.byteLength ? bytes : bytes.slice();
    },
    transformToString: async (encoding = "utf-8"): Promise<string> => decode(await collect(take()), encoding),
    transformToWebStream(): ReadableStream<Uint8Array> {
      const chunks = take();
      const source: UnderlyingDefaultSource<Uint8Array> = {
        async pull(controller) {
          const { done, value } = await chunks.next();
          if (done) controller.close();
          else controller.enqueue(value);
        },
        cancel: () => void chunks.return?.(),
      };
      return asDownload(new ReadableStream(source, { highWaterMark: 0 }), sourceOf(output));
    },
  });
}
