export {
  decodeMessage,
  decodeMessages,
  encodeMessage,
  encodeMessages,
  type FrameOptions,
  type Message,
  MessageDecoder,
  type MessageHeader,
  type MessageInput,
  messageDecoderStream,
  messageEncoderStream,
} from "@swage/event-stream";
