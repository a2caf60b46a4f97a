export const median = (samples) => samples.toSorted((a, b) => a - b)[samples.length >> 1];

/** Takes one sample from each entrant in turn, so that noise hits all alike. Gives each one's median. */
export async function interleaved(entrants, rounds, sample) {
  const samples = Object.keys(entrants).map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, entrant] of Object.values(entrants).entries()) samples[index].push(await sample(entrant));
  }
  return Object.fromEntries(Object.keys(entrants).map((name, index) => [name, median(samples[index])]));
}

async function millisPerCall(call, budget) {
  const start = performance.now();
  let calls = 0;
  do {
    await call();
    calls++;
  } while (performance.now() - start < budget);
  return (performance.now() - start) / calls;
}

/** Median milliseconds per call, after a second of warming up each. */
export async function timeCalls(entrants) {
  for (const call of Object.values(entrants)) await millisPerCall(call, 1000);
  return interleaved(entrants, 9, (call) => millisPerCall(call, 200));
}

/** The heap and buffers in use. Buffers are freed one collection after their owners. */
export function liveBytes() {
  gc();
  gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The bytes that a call's result keeps alive. */
export async function retainedBy(call) {
  const results = [await call()];
  const before = liveBytes();
  while (results.length <= 8) results.push(await call());
  return (liveBytes() - before) / (results.length - 1);
}
