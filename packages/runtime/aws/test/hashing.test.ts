import { createHash, createHmac } from "node:crypto";
import { gunzipSync } from "node:zlib";
import { encodeHex } from "@swage/codec";
import { chunksOf } from "@swage/transport";
import { seededRandom } from "../../../../test-support/fuzz";
import { crc32, crc32c, crc64nvme } from "../src/checksums/crc";
import * as portable from "../src/platform";
import * as node from "../src/platform.node";

test.each([
  ["CRC32", crc32, "cbf43926"],
  ["CRC32C", crc32c, "e3069283"],
  ["CRC64NVME", crc64nvme, "ae8b14860a799888"],
])("%s gives its published check value, however the input is split", (_, create, check) => {
  for (let at = 0; at <= 9; at++) {
    const hasher = create();
    hasher.update(Buffer.from("123456789".slice(0, at)));
    hasher.update(Buffer.from("123456789".slice(at)));
    expect(encodeHex(hasher.digest())).toBe(check);
  }
});

describe.each([
  ["Node", node],
  ["portable", portable],
])("the %s platform", (_, platform) => {
  test("one key signs texts of any length as createHmac does", () => {
    const random = seededRandom(1);
    const key = platform.hmacBytes("secret", "day");
    const hmac = platform.hmacWith(key);
    for (let run = 0; run < 100; run++) {
      const text = "aé€"[random(3)].repeat(random(200));
      expect(encodeHex(platform.hmacBytes(text, "day"))).toBe(createHmac("sha256", text).update("day").digest("hex"));
      expect(hmac(text)).toBe(createHmac("sha256", key).update(text).digest("hex"));
      expect(platform.sha256Hex(text)).toBe(createHash("sha256").update(text).digest("hex"));
    }
  });

  test.each(["md5", "sha1", "sha256", "sha512"] as const)("%s", (name) => {
    const hasher = platform[name]();
    hasher.update(Buffer.from("text"));
    expect(encodeHex(hasher.digest())).toBe(createHash(name).update("text").digest("hex"));
  });

  test("gzip compresses a stream, and passes on its failure", async () => {
    async function compress(source: AsyncIterable<Uint8Array>) {
      const chunks = [];
      for await (const chunk of platform.gzip(source)) chunks.push(chunk);
      return Buffer.concat(chunks);
    }
    async function* failing() {
      yield Buffer.from("start");
      throw new Error("the disk is gone");
    }
    expect(gunzipSync(await compress(chunksOf("abc".repeat(50_000)))).toString()).toBe("abc".repeat(50_000));
    await expect(compress(failing())).rejects.toThrow("the disk is gone");
  });
});
