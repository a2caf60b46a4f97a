import { MessageDecoder } from "./decoder";
import { encodeMessage } from "./encode";
import type { FrameOptions, Message, MessageInput } from "./message";

/** For `pipeThrough`: messages in, frames out. */
export function messageEncoderStream(options?: FrameOptions): TransformStream<MessageInput, Uint8Array> {
  return new TransformStream({ transform: (message, frames) => frames.enqueue(encodeMessage(message, options)) });
}

/** For `pipeThrough`: bytes in, messages out. Those before a fault are given first. */
export function messageDecoderStream(options?: FrameOptions): TransformStream<Uint8Array, Message> {
  const decoder = new MessageDecoder(options);
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  const chunks = readable.getReader();
  const cancel = (reason: unknown): Promise<void> => chunks.cancel(reason).catch(() => {});

  async function read(): Promise<Message | undefined> {
    for (;;) {
      const message = decoder.next();
      if (message) return message;
      const { done, value } = await chunks.read();
      if (done) return void decoder.end();
      decoder.push(value);
    }
  }

  async function pull(messages: ReadableStreamDefaultController<Message>): Promise<void> {
    try {
      const message = await read();
      if (message) messages.enqueue(message);
      else messages.close();
    } catch (error) {
      cancel(error);
      throw error;
    }
  }

  // A stream that fails drops what it has queued, so each message is decoded only when it is asked for.
  return { writable, readable: new ReadableStream({ pull, cancel }, { highWaterMark: 0 }) };
}
