import { fork } from "node:child_process";
import { once } from "node:events";
import { undiciHandler } from "swage/undici";
import { entrantsFor } from "./calls.mjs";
import { interleaved } from "./timing.mjs";
import { getItem } from "./workloads.mjs";

const AT_A_TIME = 32;

/** Keeps calls going for a time, and gives how many were made. */
async function keepCalling(call, atATime, millis) {
  const end = performance.now() + millis;
  let count = 0;
  const worker = async () => {
    for (; performance.now() < end; count++) await call();
  };
  await Promise.all(Array.from({ length: atATime }, worker));
  return count;
}

export async function callsPerSecond(call, atATime = AT_A_TIME) {
  const start = performance.now();
  return ((await keepCalling(call, atATime, 1000)) * 1000) / (performance.now() - start);
}

/** User and system time of all this process's threads. The server has a process of its own. */
async function cpuMicrosPerCall(call, millis, atATime = AT_A_TIME) {
  // The entrant before this one has left garbage to collect, and this one's sockets may have closed since.
  await keepCalling(call, atATime, 100);
  const before = process.cpuUsage();
  const count = await keepCalling(call, atATime, millis);
  const { user, system } = process.cpuUsage(before);
  return (user + system) / count;
}

export async function* loopback() {
  const server = fork(new URL("./server.mjs", import.meta.url));
  try {
    server.send(getItem.body().toString());
    const [endpoint] = await once(server, "message");
    const { sdk, dropIn, swage } = await entrantsFor(getItem, { endpoint });
    const undici = await entrantsFor(getItem, { endpoint, requestHandler: undiciHandler() });
    const entrants = { sdk, dropIn, swage, undiciDropIn: undici.dropIn, undiciSwage: undici.swage };
    // The SDK makes the fewest calls in a second, and so takes the longest to warm up.
    await cpuMicrosPerCall(sdk, 1500);
    await interleaved(entrants, 2, (call) => cpuMicrosPerCall(call, 650));
    const cpu = await interleaved(entrants, 5, (call) => cpuMicrosPerCall(call, 400));
    const row = { unit: "µs of CPU", sdk: cpu.sdk };
    const work = `GetItem over loopback, ${AT_A_TIME} at a time`;
    yield { ...row, work, swage: cpu.swage, dropIn: cpu.dropIn, floor: 4 };
    yield { ...row, work: `${work}, with undici`, swage: cpu.undiciSwage, dropIn: cpu.undiciDropIn, floor: 6 };
    const crowded = await interleaved({ swage, undiciSwage: undici.swage }, 3, (call) =>
      cpuMicrosPerCall(call, 250, AT_A_TIME * 10),
    );
    const growth = (name) => `${(crowded[name] / cpu[name]).toFixed(1)}x`;
    yield {
      note: `With 10 times as many at a time: ${growth("swage")} the CPU for each, and ${growth("undiciSwage")} with undici.`,
    };
  } finally {
    server.kill();
  }
}
