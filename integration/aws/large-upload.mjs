// Uploads argv[3] mebibytes of unknown length with the built package, and prints its digest and the peak of memory.
import { createHash } from "node:crypto";
import { createClient } from "swage";
import { serviceOf } from "swage/dynamic";
import { loadModel } from "swage/model";
import { Upload } from "swage/s3";

const [endpoint, mebibytes] = process.argv.slice(2);
const credentials = { accessKeyId: "AKIDMADEUP", secretAccessKey: "made-up-secret" };
const service = serviceOf(await loadModel(["integration/aws/small-s3.smithy"]));
const client = createClient(service, { endpoint, region: "us-east-1", credentials });
const hash = createHash("sha1");

async function* source() {
  const chunk = Buffer.alloc(2 ** 16);
  for (let index = 0; index < mebibytes * 16; index++) {
    hash.update(chunk.fill(`${index},`));
    yield chunk;
  }
}

let held = 0;
const upload = new Upload({ client, params: { Bucket: "bucket", Key: "large", Body: source() } });
upload.on("httpUploadProgress", ({ part }) => {
  if (part % 10 !== 0) return;
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  held = Math.max(held, heapUsed + arrayBuffers);
});
await upload.done();
client.destroy();
const resident = process.resourceUsage().maxRSS / 1024;
console.log(JSON.stringify({ digest: hash.digest("hex"), held: held / 2 ** 20, resident }));
