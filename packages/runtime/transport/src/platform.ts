export { fetchTransportFor as defaultTransport } from "./fetch";
export { decompress } from "./gzip";
export { readOnce } from "./read-once";

/** fetch sends its own, and in a browser another would need the server's consent. */
export const NEEDS_USER_AGENT: boolean = false;

export function fileStreamLength(_body: unknown): number | undefined {
  return undefined;
}

/** Whether the default transport takes any body as a stream. */
export const SENDS_IN_PIECES: boolean = false;
