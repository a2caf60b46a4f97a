export { decompress } from "./node/decompress";
export { fileStreamLength } from "./node/file-length";
export { readableOnce as readOnce } from "./node/readable";
export { defaultTransport } from "./node/transport";

/** Node sends no User-Agent of its own, and firewalls refuse a request without one. */
export const NEEDS_USER_AGENT: boolean = true;

export const SENDS_IN_PIECES: boolean = true;
