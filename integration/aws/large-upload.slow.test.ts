import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { buffer } from "node:stream/consumers";
import { promisify } from "node:util";
import { crc32 } from "node:zlib";
import { serve } from "../../test-support/server";

/** Uploads from a process of its own to a store that hashes the parts in order, and drops one connection. */
async function upload(mebibytes: number) {
  const hash = createHash("sha1");
  const waiting = new Map<number, Buffer>();
  let next = 1;
  let dropped = false;
  let listed = 0;
  const server = await serve(async (request, response) => {
    const query = new URL(request.url, "http://store").searchParams;
    const number = Number(query.get("partNumber"));
    if (number === 7 && !dropped) {
      dropped = true;
      return request.once("data", () => request.destroy());
    }
    const body = await buffer(request);
    if (!number) {
      listed = `${body}`.split("<Part>").length - 1;
      return response.end("<Result><UploadId>id</UploadId></Result>");
    }
    if (Buffer.from(`${request.headers["x-amz-checksum-crc32"]}`, "base64").readUInt32BE() !== crc32(body))
      return response.writeHead(400).end();
    for (waiting.set(number, body); waiting.has(next); waiting.delete(next++)) hash.update(waiting.get(next));
    response.writeHead(200, { etag: `"${number}"` }).end();
  });
  const args = ["--expose-gc", "integration/aws/large-upload.mjs", server.endpoint, `${mebibytes}`];
  const { stdout } = await promisify(execFile)(process.execPath, args, { env: {} }).finally(server.close);
  const { digest, ...memory } = JSON.parse(stdout);
  expect([hash.digest("hex"), listed, dropped]).toEqual([digest, Math.ceil(mebibytes / 5), true]);
  return memory;
}

test("a gibibyte of unknown length arrives whole, in the memory that a tenth of it takes", async () => {
  const [small, large] = [await upload(102), await upload(1024)];
  expect(large.held).toBeLessThan(Math.min(small.held + 40, 100));
  expect(large.resident).toBeLessThan(small.resident + 80);
}, 180_000);
