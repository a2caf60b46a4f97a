import type { Incoming } from "../request";

export interface Closable {
  on(event: "close", listener: () => void): unknown;
}

const queues = /* @__PURE__ */ new WeakMap<Closable, Set<Incoming>>();

function queueOn(socket: Closable): Set<Incoming> {
  const queue = new Set<Incoming>();
  queues.set(socket, queue);
  socket.on("close", () => {
    for (const incoming of queue) incoming.leave();
  });
  return queue;
}

/** node:http does not close a response that is waiting behind another when their connection closes. */
export function followPipelined(socket: Closable, response: Closable, incoming: Incoming): void {
  const queue = (queues.get(socket) ?? queueOn(socket)).add(incoming);
  response.on("close", () => queue.delete(incoming));
}
