import type { ByteWriter } from "@swage/codec";
import type { Listening, ListenOptions } from "./adapters/listening";
import type { Listener } from "./adapters/node-types";

export async function listen(_listener: Listener, _requestMillis: number, _options: ListenOptions): Promise<Listening> {
  throw new TypeError("listen needs Node: give server.fetch to this platform's own server");
}

export { decodeDocument as decodeBody } from "@swage/codec";

/** A copy of what a writer holds, as a response's body. */
export const takeBody = ({ bytes, length }: ByteWriter): Uint8Array | string => bytes.slice(0, length);

export const bytesOfString = (body: string): Uint8Array => Uint8Array.from(body, (char) => char.charCodeAt(0));
