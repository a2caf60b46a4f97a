export { fileStreamLength } from "./node/file-length";
export { defaultTransport } from "./node/transport";
