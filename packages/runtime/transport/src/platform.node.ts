export { decompress } from "./node/decompress";
export { fileStreamLength } from "./node/file-length";
export { readableOnce as readOnce } from "./node/readable";
export { defaultTransport } from "./node/transport";

export const SENDS_IN_PIECES: boolean = true;
