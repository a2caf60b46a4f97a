// What the transports on Node's sockets share. Nothing here runs elsewhere.

type Done = (error?: Error | null) => void;

/** The part of a Node socket that is used, so that this file needs no Node. */
interface Socket {
  readonly bytesRead: number;
  readonly _handle?: { readonly writeQueueSize?: number };
  setNoDelay?(enable: boolean): unknown;
  setKeepAlive?(enable: boolean, millis: number): unknown;
  _write(chunk: unknown, encoding: string, done: Done): void;
  _writev?(chunks: unknown[], done: Done): void;
}

/** An unused connection is closed after this, or sooner if the server's keep-alive header asks. */
export const KEEP_ALIVE_MILLIS = 50_000;

/** Silence for this long starts TCP's probes, well before a NAT or load balancer forgets the connection. */
const PROBE_MILLIS = 15_000;

/** Node's agent sets these on a TLS socket only after its first request, or never. A mock's socket may lack them. */
export function tune(socket: Socket): void {
  socket.setNoDelay?.(true);
  socket.setKeepAlive?.(true, PROBE_MILLIS);
}

/** Resolves after a turn of the event loop. Tests fake `setImmediate`, and leave this alone. */
export const nextTurn = (): Promise<void> => process.getBuiltinModule("node:timers/promises").scheduler.yield();

/** When every address of a host fails, Node's error has no message of its own. Returns the error. */
export function explained(error: Error & { errors?: Error[] }): Error {
  if (error.errors) error.message ||= error.errors.map(({ message }) => message).join("; ");
  return error;
}

/** Interim responses, a part of a header and a part of a write are all signs of life, and have no event. */
export function pulseOf(socket: Socket): () => number {
  return () => socket.bytesRead - (socket._handle?.writeQueueSize ?? 0);
}

const patched = /* @__PURE__ */ new WeakSet<Socket>();

/** Two turns have a whole round of reads between them. */
function late(done: Done): Done {
  return (error) =>
    error
      ? nextTurn()
          .then(nextTurn)
          .then(() => done(error))
      : done();
}

/**
 * A server that refuses an upload often answers and hangs up. The next write then fails, and Node destroys the socket
 * with the answer still unread. This holds a failed write back until what has arrived has been read.
 */
export function delayWriteErrors(socket: Socket): void {
  if (patched.has(socket)) return;
  patched.add(socket);
  const { _write: write, _writev: writev } = socket;
  socket._write = (chunk, encoding, done) => write.call(socket, chunk, encoding, late(done));
  if (writev) socket._writev = (chunks, done) => writev.call(socket, chunks, late(done));
}
