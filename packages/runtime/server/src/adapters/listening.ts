export interface ListenOptions {
  /** Default 0, which is any free port. */
  readonly port?: number | undefined;
  /** Default `127.0.0.1`. For every interface, `0.0.0.0` or `::`. */
  readonly host?: string | undefined;
  /** Serves HTTPS. It takes any option of Node's `tls.createServer`. */
  readonly tls?: { readonly key?: unknown; readonly cert?: unknown; readonly [option: string]: unknown } | undefined;
}

export interface Listening {
  /** Such as `http://127.0.0.1:8080`, without the base path. */
  readonly url: string;
  /** Takes no more calls, and resolves when those that are running have ended. After `graceMillis` (10 s) they are cut off. */
  close(options?: { readonly graceMillis?: number }): Promise<void>;
}
