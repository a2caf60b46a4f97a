import { execFile } from "node:child_process";
import { promisify } from "node:util";

/** Every call settles with its own response, and sockets and heap stay flat. */
export async function expectSoak(transport) {
  const { stdout, stderr } = await promisify(execFile)(
    "node",
    ["--expose-gc", "integration/connections/soak.mjs", transport],
    {
      timeout: 170_000,
    },
  );
  const { right, wrong, failed, heap, sockets } = JSON.parse(stdout);
  expect(stderr).toBe("");
  expect([wrong, right + Object.values(failed).reduce((sum, count) => sum + count)]).toEqual([0, 50_000]);
  expect(right).toBeGreaterThan(45_000);
  const expected = ["SerdeError", "NotFound", "ServiceUnavailable", "TimeoutError", "ECONNRESET", "EPIPE"];
  expect(expected).toEqual(expect.arrayContaining(Object.keys(failed)));
  expect(Math.max(...sockets)).toBeLessThanOrEqual(2 * 64);
  // 30,000 calls that each left 100 bytes behind would show.
  expect(heap.at(-1) - heap[1]).toBeLessThan(3_000_000);
}
