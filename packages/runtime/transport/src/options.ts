type Pem = string | Uint8Array | readonly (string | Uint8Array)[];

/** Options of Node's `tls.connect`. */
export interface TlsOptions {
  readonly ca?: Pem;
  readonly cert?: Pem;
  readonly key?: Pem;
  readonly pfx?: string | Uint8Array;
  readonly passphrase?: string;
  readonly servername?: string;
  readonly ciphers?: string;
  readonly minVersion?: "TLSv1.2" | "TLSv1.3";
  readonly rejectUnauthorized?: boolean;
}

export interface TransportOptions {
  /** A Node `http.Agent` or `https.Agent`, for every request, over HTTP/2 too. It is never destroyed. */
  readonly agent?: object | undefined;
  /** Sends requests with this function, on Node too. */
  readonly fetch?: Fetch | undefined;
  /** The most HTTP/1.1 connections to one origin, on Node. The default is 256 in all, and more if those stay busy. */
  readonly maxSockets?: number | undefined;
  /** Certificates and other TLS settings for both HTTP versions, on Node. */
  readonly tls?: TlsOptions | undefined;
}

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;
