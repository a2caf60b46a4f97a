import assert from "node:assert/strict";
import { Readable } from "node:stream";
import { createClient } from "swage";
import { lights, serve } from "./support.mjs";

/** What a mock lets through comes here. */
export const endpoint = await serve((_, response) => response.writeHead(418).end());
const client = createClient(lights, { endpoint });

/** The client is older than the mocks, as it is where a module makes it. */
export async function expectIntercepted() {
  assert.equal((await client.getLamp({ room: "hall" })).lit, true);
  await assert.rejects(client.getLamp({ room: "attic" }), { name: "NoSuchLamp" });
  for (const body of ["hi", Readable.from(["h", "i"])]) {
    assert.equal(await (await client.echo({ body })).body.transformToString(), "hi");
  }
}
