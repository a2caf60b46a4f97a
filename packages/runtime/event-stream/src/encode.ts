import { allocate, isBytes, isFields, mismatch, overLimit, resolveLimits, SerdeError } from "@swage/codec";
import { crc32 } from "#platform";
import { crc32OfRange } from "./crc-table";
import { CRC_BYTES, FRAMING_BYTES, PRELUDE_BYTES, viewOf } from "./format";
import type { FrameOptions, MessageInput } from "./message";
import { encodeHeaders } from "./write-headers";

/** One frame. Throws a `SerdeError` for a message that a frame cannot carry. */
export function encodeMessage(message: MessageInput, options?: FrameOptions): Uint8Array {
  const limits = resolveLimits(options?.limits);
  if (!isFields(message?.headers)) throw mismatch("the message's headers to be an object", message?.headers);
  const { body } = message;
  if (!isBytes(body)) throw mismatch("the message's body to be a Uint8Array", body);
  const headers = encodeHeaders(message.headers);
  const length = FRAMING_BYTES + headers.length + body.length;
  if (length > limits.frameBytes) throw overLimit(`the frame would have ${length} bytes`, "frameBytes", limits);
  if (length > 0xffff_ffff) throw new SerdeError(`the frame would have ${length} bytes, and at most 4294967295 fit`);

  const frame = allocate(length);
  const view = viewOf(frame);
  view.setUint32(0, length);
  view.setUint32(4, headers.length);
  view.setUint32(8, crc32OfRange(frame, 0, 8));
  frame.set(headers, PRELUDE_BYTES);
  frame.set(body, PRELUDE_BYTES + headers.length);
  view.setUint32(length - CRC_BYTES, crc32(frame.subarray(0, -CRC_BYTES)));
  return frame;
}
