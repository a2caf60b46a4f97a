import { Readable } from "node:stream";
import {
  AbortError,
  asDownload,
  type ChunkQueue,
  type HandleOptions,
  type HttpRequest,
  type HttpResponse,
  type RequestHandler,
} from "@swage/transport";

const CONNECT_MILLIS = 10_000;
/** The idle timeout that some services' clients bring. */
const SERVICE_DEFAULT: unique symbol = Symbol.for("@smithy/defaultSocketTimeout");

/** A signal of the SDK's own AbortController has no more than this. */
interface SdkSignal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  onabort?: unknown;
  addEventListener?(type: "abort", listener: () => void): void;
  removeEventListener?(type: "abort", listener: () => void): void;
}

/** The timeouts, under the names that the SDK's own handler has for them. */
export interface SdkSettings {
  readonly connectionTimeout: number | undefined;
  readonly socketTimeout: number | undefined;
  readonly requestTimeout?: number;
  readonly [SERVICE_DEFAULT]?: number;
}

interface SdkOptions {
  readonly abortSignal?: SdkSignal;
  readonly requestTimeout?: number;
  readonly isEventStream?: boolean;
}

/** The SDK knows an abort by the error's name, and would retry a signal's own TimeoutError. */
function following(signal: SdkSignal): Pick<HandleOptions, "abortSignal" | "onEnd"> {
  const controller = new AbortController();
  const abort = (): void => controller.abort(new AbortError("Request aborted", { cause: signal.reason }));
  if (signal.aborted) abort();
  else if (signal.addEventListener) signal.addEventListener("abort", abort);
  else signal.onabort = abort;
  return { abortSignal: controller.signal, onEnd: () => signal.removeEventListener?.("abort", abort) };
}

/** The SDK takes nothing but a Node stream for a streamed output, and does not say which outputs those are. */
class Body extends Readable {
  readonly #chunks: ChunkQueue;

  constructor(chunks: ChunkQueue) {
    // With nothing read ahead, what came before a fault is given out before it.
    super({ highWaterMark: 0 });
    this.#chunks = chunks;
  }

  override _read(): void {
    this.#chunks.next().then(
      ({ done, value }) => this.push(done ? null : value),
      (error) => this.destroy(error),
    );
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    if (!this.readableEnded) this.#chunks.return();
    done(error);
  }
}

/** Sends for a client of the AWS SDK, which has other options and leaves timeouts to its handler. */
export async function handleForSdk(
  transport: RequestHandler,
  request: HttpRequest,
  { abortSignal, requestTimeout, isEventStream }: SdkOptions,
  settings: SdkSettings,
): Promise<{ response: HttpResponse }> {
  const { response } = await transport.handle(request, {
    connectTimeout: settings.connectionTimeout || CONNECT_MILLIS,
    idleTimeout:
      requestTimeout || settings.socketTimeout || settings.requestTimeout || settings[SERVICE_DEFAULT] || undefined,
    // Some services have their event streams only there.
    http2: isEventStream ? "preferred" : undefined,
    ...(abortSignal && following(abortSignal)),
  });
  response.body = asDownload(new Body(response.body), { headers: response.headers, decoded: false });
  return { response };
}
