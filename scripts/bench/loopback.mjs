import { fork } from "node:child_process";
import { once } from "node:events";
import { entrantsFor } from "./calls.mjs";
import { interleaved } from "./timing.mjs";
import { getItem } from "./workloads.mjs";

const AT_A_TIME = 32;

export async function callsPerSecond(call, atATime = AT_A_TIME) {
  const start = performance.now();
  let count = 0;
  const worker = async () => {
    for (; performance.now() - start < 1000; count++) await call();
  };
  await Promise.all(Array.from({ length: atATime }, worker));
  return (count * 1000) / (performance.now() - start);
}

export async function* loopback() {
  const server = fork(new URL("./server.mjs", import.meta.url));
  try {
    server.send(getItem.body().toString());
    const [endpoint] = await once(server, "message");
    const entrants = await entrantsFor(getItem, { endpoint });
    await interleaved(entrants, 2, callsPerSecond);
    const rates = await interleaved(entrants, 5, callsPerSecond);
    yield { work: `GetItem over loopback, ${AT_A_TIME} at a time`, unit: "calls/s", moreIsBetter: true, ...rates };
  } finally {
    server.kill();
  }
}
