import type { HeaderBag } from "@smithy/types";
import { decodeLatin1, setField } from "@swage/codec";
import { malformed } from "../failures";

const LINE_FEED = 0x0a;
/** Of a chunk's heading, and of all trailers together. */
const MAX_TEXT = 4096;

const broken = (problem: string): Error => malformed(`The aws-chunked body ${problem}`);

/** Takes a body out of S3's framing, and puts its trailers in `trailers`. It does not verify chunks' signatures. */
export async function* unchunk(
  body: AsyncIterable<Uint8Array>,
  trailers: HeaderBag,
  declared: string | undefined,
): AsyncGenerator<Uint8Array> {
  let expected: "size" | "end of chunk" | "trailer" = "size";
  let line = "";
  let room = MAX_TEXT;
  let left = 0;
  let total = 0;

  function takeLine(text: string): void {
    if (expected === "trailer") {
      const colon = text.indexOf(":");
      if (colon > 0) setField(trailers, text.slice(0, colon).toLowerCase(), text.slice(colon + 1).trim());
      return;
    }
    room = MAX_TEXT;
    if (expected === "end of chunk") {
      if (text !== "") throw broken("has a chunk that is longer than it says");
      expected = "size";
      return;
    }
    if (!/^[\da-f]{1,12}(;|$)/i.test(text)) throw broken("has a chunk with no size");
    left = Number.parseInt(text, 16);
    total += left;
    expected = left === 0 ? "trailer" : "end of chunk";
  }

  for await (const chunk of body) {
    for (let at = 0, end = 0; at < chunk.length; at = end) {
      if (left > 0) {
        end = Math.min(chunk.length, at + left);
        left -= end - at;
        yield chunk.subarray(at, end);
        continue;
      }
      end = chunk.indexOf(LINE_FEED, at) + 1 || chunk.length;
      room -= end - at;
      if (room < 0) throw broken("has a line that is too long");
      line += decodeLatin1(chunk.subarray(at, end));
      if (!line.endsWith("\n")) continue;
      takeLine(line.trimEnd());
      line = "";
    }
  }
  if ((expected as string) !== "trailer") throw broken("ends before its last chunk");
  takeLine(line.trimEnd());
  if (declared !== undefined && Number(declared) !== total)
    throw broken("is not as long as x-amz-decoded-content-length says");
}
