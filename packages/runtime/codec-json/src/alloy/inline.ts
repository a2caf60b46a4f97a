import type { ByteWriter, Fields, Writer } from "@swage/codec";
import { COMMA } from "../write-simple";

/** Writes an object's properties, each after a comma, into the object that is being written. */
export function writeInline(out: ByteWriter, write: Writer, value: Fields, depth: number): void {
  const start = out.length;
  write(out, value, depth);
  out.bytes[start] = COMMA;
  out.length = out.length - start === "{}".length ? start : out.length - 1;
}
