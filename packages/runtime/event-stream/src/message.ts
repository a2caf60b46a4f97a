import type { Limits } from "@swage/codec";

type Header<Long> =
  | { type: "boolean"; value: boolean }
  | { type: "byte" | "short" | "integer"; value: number }
  | { type: "long"; value: Long }
  | { type: "binary"; value: Uint8Array }
  | { type: "string" | "uuid"; value: string }
  | { type: "timestamp"; value: Date };

export type MessageHeader = Header<bigint>;
export type MessageHeaders = Record<string, MessageHeader>;

/** A message as read. Its body and binary headers may be views of the bytes that it was read from. */
export interface Message {
  headers: MessageHeaders;
  body: Uint8Array;
}

/** A `long` may also be a safe integer, or the AWS SDK's `Int64`. */
export type MessageHeaderInput = Header<bigint | number | { readonly bytes: Uint8Array }>;

/** A message to write. */
export interface MessageInput {
  readonly headers: Readonly<Record<string, MessageHeaderInput>>;
  readonly body: Uint8Array;
}

export interface FrameOptions {
  /** `frameBytes` is the one that applies. */
  readonly limits?: Partial<Limits> | undefined;
}
