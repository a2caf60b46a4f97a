import { decodeAs, decodeLatin1, decodeUtf8, encodeBase64, encodeHex } from "@swage/codec";
import type { StreamingOutput } from "@swage/schema";
import { collect } from "./body";
import type { ChunkQueue } from "./chunk-queue";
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

class Output implements StreamingOutput {
  #chunks: ChunkQueue | undefined;

  constructor(body: unknown) {
    this.#chunks = queueOf(body);
  }

  [Symbol.asyncIterator](): AsyncIterator<Uint8Array> {
    return this.#take();
  }

  async transformToByteArray(): Promise<Uint8Array> {
    const bytes = await this.#all();
    // People pass on `bytes.buffer`, which must not hold what else a socket or a pool had in it.
    return bytes.length === bytes.buffer.byteLength ? bytes : bytes.slice();
  }

  async transformToString(encoding = "utf-8"): Promise<string> {
    return decode(await this.#all(), encoding);
  }

  transformToWebStream(): ReadableStream<Uint8Array> {
    const chunks = this.#take();
    const source: UnderlyingDefaultSource<Uint8Array> = {
      async pull(controller) {
        const { done, value } = await chunks.next();
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel: () => void chunks.return(),
    };
    return asDownload(new ReadableStream(source, { highWaterMark: 0 }), sourceOf(this));
  }

  #all(): Uint8Array | Promise<Uint8Array> {
    return collect(this.#take());
  }

  #take(): ChunkQueue {
    const chunks = this.#chunks;
    if (!chunks) throw new TypeError("The body has already been read: a stream can be read only once");
    this.#chunks = undefined;
    return chunks;
  }
}

/** A response's body as the value of a streaming blob. */
export function streamingOutput(body: unknown): StreamingOutput {
  return new Output(body);
}
