import type { Listener } from "./adapters/listener";
import type { Listening, ListenOptions } from "./adapters/listening";

export async function listen(_listener: Listener, _requestMillis: number, _options: ListenOptions): Promise<Listening> {
  throw new TypeError("listen needs Node: give server.fetch to this platform's own server");
}

export { decodeDocument as decodeBody } from "@swage/codec";
