import assert from "node:assert/strict";
import { fork } from "node:child_process";
import { once } from "node:events";
import { promisify } from "node:util";
import { credentials } from "@grpc/grpc-js";
import { createClient } from "swage";
import { serviceOf } from "swage/dynamic";
import { callsPerSecond } from "./loopback.mjs";
import { loadShop, model, order, writeProto } from "./orders.mjs";
import { interleaved } from "./timing.mjs";

/** Each client calls its own kind of server, in another process, which sends the order back. */
export async function* grpc() {
  writeProto();
  const servers = fork(new URL("./grpc-servers.mjs", import.meta.url));
  try {
    const [{ url, port }] = await once(servers, "message");
    const ours = createClient(serviceOf(model), { endpoint: url });
    const theirs = new (loadShop())(`127.0.0.1:${port}`, credentials.createInsecure(), { "grpc.enable_http_proxy": 0 });
    const putOrder = promisify(theirs.PutOrder).bind(theirs);
    const input = { order: order(1) };
    const plain = { order: { ...input.order, placedAt: { seconds: 1_700_000_001, nanos: 123_000_000 } } };
    const entrants = { swage: () => ours.putOrder(input), sdk: () => putOrder(plain) };
    assert.deepEqual((await entrants.swage()).order, input.order);
    assert.deepEqual(await entrants.sdk(), plain);
    await interleaved(entrants, 2, (call) => callsPerSecond(call, 32));
    for (const atATime of [1, 32]) {
      const rates = await interleaved(entrants, 5, (call) => callsPerSecond(call, atATime));
      const work = `A unary gRPC call over loopback, ${atATime} at a time`;
      yield { work, unit: "calls/s", peer: "grpc-js", moreIsBetter: true, ...rates };
    }
    const { few, many } = await interleaved({ few: 32, many: 320 }, 3, (count) =>
      callsPerSecond(entrants.swage, count),
    );
    yield { note: `With 10 times as many at a time: ${(few / many).toFixed(1)}x the time for each.` };
    ours.destroy();
    theirs.close();
  } finally {
    servers.kill();
  }
}
