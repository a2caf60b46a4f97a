import { fileStreamLength } from "#platform";
import { downloadLength } from "./download";
import { bytesOf, isBlob } from "./sources";

/** The length of a body in bytes, where that can be known without reading it. */
export function lengthOf(body: unknown): number | undefined {
  return isBlob(body) ? body.size : (bytesOf(body)?.length ?? downloadLength(body) ?? fileStreamLength(body));
}
