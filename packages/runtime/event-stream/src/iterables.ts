import { MessageDecoder } from "./decoder";
import { encodeMessage } from "./encode";
import type { FrameOptions, Message, MessageInput } from "./message";

type Source<T> = AsyncIterable<T> | Iterable<T> | ReadableStream<T>;

/** Not every browser's streams are iterable. */
async function* iterate<T>(stream: ReadableStream<T>): AsyncGenerator<T> {
  const reader = stream.getReader();
  try {
    for (let read = await reader.read(); !read.done; read = await reader.read()) yield read.value;
  } finally {
    reader.cancel().catch(() => {});
  }
}

function iterableOf<T>(source: Source<T>): AsyncIterable<T> | Iterable<T> {
  return "getReader" in source ? iterate(source) : source;
}

/** The messages in a stream of bytes. Those before a fault are given first. Leaving early closes the source. */
export async function* decodeMessages(
  source: Source<Uint8Array>,
  options?: FrameOptions,
): AsyncGenerator<Message, void> {
  const decoder = new MessageDecoder(options);
  for await (const chunk of iterableOf(source)) {
    decoder.push(chunk);
    for (let message = decoder.next(); message; message = decoder.next()) yield message;
  }
  decoder.end();
}

/** One frame for each message. */
export async function* encodeMessages(
  source: Source<MessageInput>,
  options?: FrameOptions,
): AsyncGenerator<Uint8Array, void> {
  for await (const message of iterableOf(source)) yield encodeMessage(message, options);
}
