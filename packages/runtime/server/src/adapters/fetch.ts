import type { HeaderBag } from "@smithy/types";
import { isBytes } from "@swage/codec";
import { decodeHeaderText, encodeHeaderText } from "@swage/transport";
import type { Core } from "../dispatch";
import { Incoming } from "../request";
import { tiedTo } from "./leaving";

function webStream(chunks: AsyncIterableIterator<Uint8Array>): ReadableStream<Uint8Array> {
  const source: UnderlyingDefaultSource<Uint8Array> = {
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: () => void chunks.return?.(),
  };
  return new ReadableStream(source, { highWaterMark: 0 });
}

export function fetchAdapter(core: Core): (request: Request) => Promise<Response> {
  return async (request) => {
    const { method, url, body, signal } = request;
    const headers: HeaderBag = decodeHeaderText(Object.fromEntries(request.headers));
    headers.host ??= new URL(url).host;
    const target = url.split("#", 1)[0];
    const incoming = new Incoming({ method, target, headers, body: body ?? undefined, raw: request }, core.limits);
    const answer = await tiedTo(signal, incoming, core);
    const content = answer.body === undefined || isBytes(answer.body) ? answer.body : webStream(answer.body);
    return new Response(content as BodyInit, { status: answer.status, headers: encodeHeaderText(answer.headers) });
  };
}
