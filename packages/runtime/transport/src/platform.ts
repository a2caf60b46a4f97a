export { fetchTransportFor as defaultTransport } from "./fetch";
export { decompress } from "./gzip";
export { readOnce } from "./read-once";

export function fileStreamLength(_body: unknown): number | undefined {
  return undefined;
}

/** Whether the default transport takes any body as a stream. */
export const SENDS_IN_PIECES: boolean = false;
