import { SerdeError } from "@swage/codec";
import { chunksOf, decodeContent } from "@swage/transport";
import { gzip } from "#platform";
import { COMPRESSED, type Frame, FrameDecoder, frameOf, PREFIX_BYTES, type SizeLimit } from "./frames";

type Chunks = AsyncIterableIterator<Uint8Array>;

const GZIPPED = { statusCode: 200, headers: { "content-encoding": "gzip" }, decoded: false };

/** Compresses one whole frame. */
export async function deflated(frame: Uint8Array): Promise<Uint8Array> {
  return frameOf(await gzip(frame.subarray(PREFIX_BYTES)), COMPRESSED);
}

/** Not a generator, because `return` must reach the source even while a `next` is waiting on it. */
export function piped(source: Chunks, next: Chunks["next"]): Chunks {
  const chunks: Chunks = {
    [Symbol.asyncIterator]: () => chunks,
    next,
    return: async () => (await source.return?.()) ?? { done: true, value: undefined },
  };
  return chunks;
}

/** Compresses a stream in which each chunk is one frame. */
export function deflating(frames: Chunks): Chunks {
  return piped(frames, async () => {
    const result = await frames.next();
    return result.done ? result : { done: false, value: await deflated(result.value) };
  });
}

async function inflated({ flags, body }: Frame, limit: SizeLimit): Promise<Uint8Array> {
  // Some implementations flag an empty message and leave it empty.
  if (!(flags & COMPRESSED) || body.length === 0) return frameOf(body, flags & ~COMPRESSED);
  try {
    const plain = await decodeContent(GZIPPED, body, limit.bytes, limit.error);
    if (plain !== body) return frameOf(plain, flags & ~COMPRESSED);
  } catch (error) {
    if (!(error instanceof SerdeError) || error.limit) throw error;
  }
  throw new SerdeError("a compressed gRPC message is not valid gzip");
}

/** The same frames, none of them compressed. */
export function inflating(body: unknown, limit: SizeLimit): Chunks {
  const source = chunksOf(body);
  const decoder = new FrameDecoder(limit);
  return piped(source, async () => {
    try {
      for (;;) {
        const frame = decoder.next();
        if (frame) return { done: false, value: await inflated(frame, limit) };
        const chunk = await source.next();
        if (chunk.done) break;
        decoder.push(chunk.value);
      }
    } catch (error) {
      source.return?.();
      throw error;
    }
    decoder.end();
    return { done: true, value: undefined };
  });
}
