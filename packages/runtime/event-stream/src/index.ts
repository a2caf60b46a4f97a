export { crc32 } from "#platform";
export { crc32OfRange } from "./crc-table";
export { decodeMessage } from "./decode";
export { MessageDecoder } from "./decoder";
export { encodeMessage } from "./encode";
export { decodeMessages, encodeMessages } from "./iterables";
export type { FrameOptions, Message, MessageHeader, MessageHeaderInput, MessageHeaders, MessageInput } from "./message";
export { messageDecoderStream, messageEncoderStream } from "./web-streams";
export { encodeHeaders } from "./write-headers";
