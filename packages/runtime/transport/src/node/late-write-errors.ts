import type { Socket } from "node:net";
import { nextTurn } from "./streams";

type Done = (error?: Error | null) => void;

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
