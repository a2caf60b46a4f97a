import type { HttpRequest, MetadataBearer, Pluggable } from "@smithy/types";
import { chunksOf, copyRequest, headerOf, isStream, lengthOf, SENDS_IN_PIECES } from "@swage/transport";
import { type Call, middleware } from "../call";
import type { Progress } from "../options";
import { type Chunks, iteratorOf } from "./chunks";

type Listener = (progress: Progress) => void;

const PIECE_BYTES = 262_144;

/** Calls the listener only when the count has moved. Framing that is added to a body does not take it past its total. */
function meter(listener: Listener, total: number | undefined): (loaded: number) => void {
  let reported = -1;
  return (count) => {
    const loaded = Math.min(count, total ?? count);
    if (loaded <= reported) return;
    reported = loaded;
    listener({ loaded, total });
  };
}

/** A body in pieces. `on` hears the bytes so far, when another piece is asked for or when one is given. */
function counted(body: unknown, on: { next?(bytes: number): void; given?(bytes: number): void }): Chunks {
  const chunks = chunksOf(body);
  let rest: Uint8Array = new Uint8Array();
  let bytes = 0;
  const next = async (): Promise<IteratorResult<Uint8Array>> => {
    on.next?.(bytes);
    if (rest.length === 0) {
      const result = await chunks.next();
      if (result.done) return result;
      rest = result.value;
    }
    const value = rest.subarray(0, PIECE_BYTES);
    rest = rest.subarray(PIECE_BYTES);
    bytes += value.length;
    on.given?.(bytes);
    return { done: false, value };
  };
  return iteratorOf(next, () => chunks.return?.());
}

const numberIn = (text: string | undefined): number | undefined => (/^\d+$/.test(`${text}`) ? Number(text) : undefined);

/** The request with a body that reports as it is taken, and a function to call once the server has accepted it all. */
function watchUpload(request: HttpRequest, listener: Listener, call: Call): [HttpRequest, done: () => void] {
  const { body, headers } = request;
  const total = numberIn(headerOf(headers, "x-amz-decoded-content-length") ?? headerOf(headers, "content-length"));
  const report = meter(listener, total);
  const { options, foreign } = call.route.config;
  report(0);
  // Not every fetch or handler can send a stream, so for those, what is in memory stays whole.
  const splits = SENDS_IN_PIECES && !options.fetch && !foreign && (total ?? 0) > PIECE_BYTES;
  const done = (): void => report(total ?? 0);
  if (!splits && !isStream(body)) return [request, done];
  const pieces = counted(body, { next: report });
  call.attempt.onEnd(() => pieces.return?.());
  return [Object.assign(copyRequest(request), { body: pieces }), done];
}

const reportProgress = /* @__PURE__ */ middleware(async (args, next, call) => {
  const { onUploadProgress, onDownloadProgress } = call.options ?? {};
  const [request, uploaded] = onUploadProgress ? watchUpload(args.request, onUploadProgress, call) : [args.request];
  const result = await next({ ...args, request });
  const { response } = result;
  if (response.statusCode >= 300) return result;
  uploaded?.();
  if (!onDownloadProgress) return result;
  const stated = response.decoded || request.method === "HEAD" ? undefined : response.headers["content-length"];
  const streams = isStream(response.body);
  const total = streams ? numberIn(stated) : lengthOf(response.body);
  const report = meter(onDownloadProgress, total);
  report(0);
  if (streams) response.body = counted(response.body, { given: report });
  else report(total ?? 0);
  return result;
});

/** Makes `onUploadProgress` and `onDownloadProgress` work off Node: `client.middlewareStack.use(progress)`. */
export const progress: Pluggable<object, MetadataBearer> = {
  applyToStack: (stack) =>
    stack.add(reportProgress, { name: "progressMiddleware", step: "deserialize", priority: "low", override: true }),
};
