export { decompress } from "./node/decompress";
export { fileStreamLength } from "./node/file-length";
export { defaultTransport } from "./node/transport";

/** Node sends no User-Agent of its own, and firewalls refuse a request without one. */
export const NEEDS_USER_AGENT: boolean = true;
