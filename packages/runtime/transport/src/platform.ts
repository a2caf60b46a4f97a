export { fetchTransportFor as defaultTransport } from "./fetch";
export { decompress } from "./gzip";

/** fetch sends its own, and in a browser another would need the server's consent. */
export const NEEDS_USER_AGENT: boolean = false;

export function fileStreamLength(_body: unknown): number | undefined {
  return undefined;
}
