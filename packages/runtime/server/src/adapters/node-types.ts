/** The part of Node's `IncomingMessage` and `Http2ServerRequest` that is used. */
export interface NodeRequest {
  readonly method?: string | undefined;
  readonly url?: string | undefined;
  readonly headers: { readonly [name: string]: string | string[] | undefined };
  readonly httpVersionMajor: number;
  readonly complete: boolean;
  readonly aborted?: boolean;
  readonly readableEnded: boolean;
  readonly socket?: { on(event: "close", listener: () => void): unknown };
  readonly stream?: { readonly endAfterHeaders: boolean; close(): void };
  /** Set by middleware that has read the body. */
  readonly body?: unknown;
  on(event: "data", listener: (chunk: Uint8Array) => void): unknown;
  on(event: "end" | "close", listener: () => void): unknown;
  removeAllListeners(event: "data"): unknown;
  pause(): unknown;
  resume(): unknown;
  destroy(): unknown;
}

/** The part of Node's `ServerResponse` and `Http2ServerResponse` that is used. */
export interface NodeResponse {
  readonly writableEnded: boolean;
  /** Null while an earlier response has the connection. */
  readonly socket?: unknown;
  readonly stream?: {
    readonly destroyed: boolean;
    respond(headers: Record<string, string | number>, options: { endStream: boolean }): void;
  };
  writeHead(status: number, headers: Record<string, string>): unknown;
  flushHeaders?(): void;
  write(chunk: Uint8Array | string, encoding: "latin1"): boolean;
  addTrailers(trailers: Record<string, string>): void;
  end(): unknown;
  end(chunk: Uint8Array | string, encoding: "latin1"): unknown;
  destroy(error?: Error): unknown;
  on(event: "close" | "drain", listener: () => void): unknown;
}

export type Listener = (request: NodeRequest, response: NodeResponse) => void;
