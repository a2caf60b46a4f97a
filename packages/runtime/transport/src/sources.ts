import { encodeUtf8, isBytes, mismatch, ON_NODE } from "@swage/codec";
import { readBlob } from "./blob";
import { ChunkQueue, type ChunkSink } from "./chunk-queue";
import { connectionError, ignore } from "./errors";

const ALREADY_READ = "The stream has already been read";
const taken = /* @__PURE__ */ new WeakSet<object>();
const watchers = /* @__PURE__ */ new WeakMap<object, (queue: ChunkQueue) => void>();

/** The part of a Node stream that is used, so that this file needs no Node. */
export interface NodeStream {
  readonly readableEnded?: boolean;
  readonly readableFlowing?: boolean | null;
  readonly readableDidRead?: boolean;
  readonly destroyed?: boolean;
  readonly errored?: unknown;
  on(event: string, listener: (value: unknown) => void): unknown;
  removeAllListeners(event: string): unknown;
  read?(): unknown;
  pause(): unknown;
  resume(): unknown;
  destroy?(): unknown;
}

/** The bytes of a body that is held in memory. */
export function bytesOf(body: unknown): Uint8Array | undefined {
  if (isBytes(body)) return body;
  if (body === undefined || body === null) return new Uint8Array(0);
  if (typeof body === "string") return encodeUtf8(body);
  if (ArrayBuffer.isView(body)) return new Uint8Array(body.buffer, body.byteOffset, body.byteLength);
  return (body as ArrayBuffer)[Symbol.toStringTag] === "ArrayBuffer" ? new Uint8Array(body as ArrayBuffer) : undefined;
}

/** Of any realm. Those of jsdom and React Native have no `stream`. */
export function isBlob(body: unknown): body is Blob {
  const blob = body as Partial<Blob> | undefined;
  return typeof blob?.size === "number" && typeof (blob.stream ?? blob.slice) === "function";
}

function chunkOf(value: unknown): Uint8Array {
  const bytes = value === undefined || value === null ? undefined : bytesOf(value);
  if (!bytes) throw mismatch("each chunk of the body to be bytes or a string", value);
  return bytes;
}

/** Hands over what a failed stream had buffered, which it would otherwise drop. */
export function salvage(stream: NodeStream, sink: ChunkSink): void {
  // `read` would also give each chunk to the listeners.
  stream.removeAllListeners("data");
  stream.pause();
  for (let chunk = stream.read?.(); isBytes(chunk); chunk = stream.read?.()) sink.push(chunk);
}

function fromNodeStream(stream: NodeStream): ChunkQueue {
  let started = false;
  const close = (): unknown => stream.destroy?.();
  const take = (value: unknown): void => {
    try {
      if (!queue.push(chunkOf(value))) stream.pause();
    } catch (error) {
      queue.fail(error);
      close();
    }
  };
  const fail = (error: unknown): void => {
    salvage(stream, queue);
    queue.fail(error ?? connectionError("The stream closed before its end"));
  };
  const demand = (hasRoom: boolean): void => {
    if (!started) stream.on("data", take);
    started = true;
    if (hasRoom) stream.resume();
  };
  const queue: ChunkQueue = new ChunkQueue({ demand, close });
  stream.on("error", fail);
  stream.on("end", () => queue.end());
  stream.on("close", () => stream.readableEnded || fail(stream.errored));
  if (stream.readableEnded) queue.fail(new TypeError(ALREADY_READ));
  else if (stream.destroyed) queue.fail(stream.errored ?? new TypeError("The stream has been destroyed"));
  else if (stream.readableFlowing && stream.readableDidRead) {
    queue.fail(new TypeError('The start of the stream has gone to another reader, such as a "data" listener'));
  } else if (stream.readableFlowing) demand(false);
  return queue;
}

type Read = () => Promise<{ done?: boolean; value?: unknown }>;

/** Reads only while the reader waits, so nothing is taken from the source ahead of need. */
function fromPulls(read: Read, cancel: () => unknown): ChunkQueue {
  let reading = false;
  let open = true;
  const close = async (): Promise<void> => {
    if (!open) return;
    open = false;
    await cancel();
  };
  const pull = async (): Promise<void> => {
    reading = true;
    try {
      while (queue.awaited) {
        const { done, value } = await read();
        if (done) {
          open = false;
          queue.end();
        } else {
          queue.push(chunkOf(value));
        }
      }
    } catch (error) {
      queue.fail(error);
      close().catch(ignore);
    }
    reading = false;
  };
  const queue: ChunkQueue = new ChunkQueue({ demand: () => reading || pull(), close: () => close().catch(ignore) });
  return queue;
}

async function* whole(body: Partial<Pick<Blob, "arrayBuffer">>): AsyncGenerator<unknown> {
  yield await (body.arrayBuffer?.() ?? readBlob(body as Blob));
}

/** Calls `watch` with the queue of a body, when that is first made. */
export function onFirstRead(body: object, watch: (queue: ChunkQueue) => void): void {
  watchers.set(body, watch);
}

/** Any body as a queue of chunks. Nothing is read from it until the queue is. */
export function queueOf(body: unknown): ChunkQueue {
  if (body instanceof ChunkQueue) return body;
  const bytes = bytesOf(body);
  if (bytes) {
    const queue = new ChunkQueue({ demand: ignore, close: ignore });
    queue.push(bytes);
    queue.end();
    return queue;
  }
  const watch = watchers.get(body as object);
  if (watch && watchers.delete(body as object)) {
    const queue = queueOf(body);
    watch(queue);
    return queue;
  }
  if (isBlob(body)) return queueOf(body.stream?.() ?? whole(body));
  const source = body as Partial<NodeStream & ReadableStream & AsyncIterable<unknown>>;
  if (ON_NODE && source.on && source.resume) return fromNodeStream(source as NodeStream);
  if (source.getReader) {
    const reader = (source as ReadableStream).getReader();
    return fromPulls(
      () => reader.read(),
      () => reader.cancel(),
    );
  }
  const iterator = (source as Partial<AsyncIterable<unknown>>)[Symbol.asyncIterator]?.();
  // React Native's Response can only be read whole.
  if (!iterator && "arrayBuffer" in source) return queueOf(whole(body as Blob));
  if (!iterator) throw mismatch("the body to be bytes, a string, a Blob, a stream or an async iterable", body);
  // A generator that has been read looks like an empty one. So does a Node stream, which off Node is read by its iterator.
  const spent = taken.has(iterator) || source.readableEnded || source.readableFlowing;
  taken.add(iterator);
  return fromPulls(
    () => (spent ? Promise.reject(new TypeError(ALREADY_READ)) : iterator.next()),
    () => {
      if (!ON_NODE) source.destroy?.();
      return iterator.return?.();
    },
  );
}
