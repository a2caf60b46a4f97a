import { execFile } from "node:child_process";
import { promisify } from "node:util";

test("beside slow, cut and oversized requests, every good call succeeds and nothing is left behind", async () => {
  const script = ["--expose-gc", "integration/server/soak.mjs"];
  const { stdout, stderr } = await promisify(execFile)("node", script, { timeout: 170_000 });
  const { right, wrong, faults, outcomes, heap, running, resources } = JSON.parse(stdout);
  expect([stderr, right, wrong, faults]).toEqual(["", 10_000, 0, []]);
  expect(outcomes).toEqual({
    silent: ["none"],
    "slow headers": ["408"],
    "slow body": ["408"],
    "stalled upload": ["408"],
    "cut body": ["none"],
    "reset upload": ["none"],
    "left download": ["200"],
    "left events": ["200"],
    "left pipeline": ["200"],
    "large headers": ["431"],
    "large length": ["413"],
    "large chunks": ["413"],
    "large when inflated": ["413"],
    "HTTP/2 slow body": ["408"],
    "HTTP/2 cut upload": ["none"],
    "HTTP/2 left download": ["200"],
    "HTTP/2 large body": ["413"],
  });
  expect(running).toEqual([0, 0, 0, 0, 0]);
  // Each kind of bad caller would leave 15 sockets or timers in each round.
  expect(resources.at(-1) - resources[0]).toBeLessThan(15);
  // The 6,000 good calls of the last three rounds would show if each left 200 bytes behind.
  expect(heap.at(-1) - heap[1]).toBeLessThan(1_000_000);
}, 180_000);
