import { once } from "node:events";
import { createServer } from "node:http";
import { setTimeout } from "node:timers/promises";
import { serviceOf } from "swage/dynamic";
import { loadModel } from "swage/model";

const model = await loadModel("src/main/smithy");
export const lights = serviceOf(model, "Lights");
export const meters = serviceOf(model, "Meters");

/** A server that keeps no process alive. */
export async function serve(listener) {
  const server = createServer(listener).listen(0, "127.0.0.1").unref();
  server.on("connection", (socket) => socket.unref());
  await once(server, "listening");
  return `http://127.0.0.1:${server.address().port}`;
}

export async function until(condition) {
  for (const deadline = Date.now() + 30_000; !(await condition()); await setTimeout(50)) {
    if (Date.now() > deadline) throw new Error(`Still false: ${condition}`);
  }
}
