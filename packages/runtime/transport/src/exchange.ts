import { ON_NODE } from "@swage/codec";
import { ChunkQueue, type ChunkSink } from "./chunk-queue";
import { AbortError, ignore, sourceError, TimeoutError } from "./errors";
import { decodeHeaderText } from "./header-text";
import type { HandleOptions, HttpRequest, HttpResponse } from "./http";
import type { Roster } from "./roster";
import { noteSent } from "./unsent";
import { Upload } from "./upload";
import { authorityOf } from "./uri";
import { type Pulse, Watchdog } from "./watchdog";

/**
 * One request, from `handle` to the end of its response's body: the timeouts, abort and clean-up that every transport
 * needs. It ends once, and what a transport reports after that is ignored.
 */
export class Exchange implements ChunkSink {
  readonly upload: Upload;
  readonly response: Promise<{ response: HttpResponse }>;
  /** Set by the transport, to let go of its connection. `whole` says that the response came to its end. */
  onEnd: (whole: boolean) => void = ignore;
  /** Set by the transport, to hear that the peer has gone silent. */
  onSilence: () => void = ignore;
  /** Set by the transport, to hear that the reader has been away for the idle timeout. */
  onNeglect: () => void = ignore;
  /** Set by the transport, to give up its place under a bound on connections. */
  leaveGate: () => void = ignore;
  /** Whether the server may have acted on the request. */
  sent = false;
  ended = false;
  neglected = false;
  readonly #active: Roster<Exchange>;
  readonly #slot: number;
  readonly #watchdog = new Watchdog(() => this.#expire());
  readonly #abort = (): void => this.cancel(this.options.abortSignal?.reason);
  #resolve: (result: { response: HttpResponse }) => void = ignore;
  #reject: (error: unknown) => void = ignore;
  #body: ChunkQueue | undefined;
  /** What it waits for, while it has no connection. fetch does not tell, so off Node it is never set. */
  #awaiting: "turn" | "connection" | undefined;
  #awaitingSource = false;
  #everRead = false;

  constructor(
    readonly request: HttpRequest,
    readonly options: HandleOptions,
    active: Roster<Exchange>,
  ) {
    this.upload = new Upload(request);
    this.response = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
    this.#active = active;
    this.#slot = active.add(this);
    if (options.abortSignal?.aborted) this.#abort();
    else options.abortSignal?.addEventListener("abort", this.#abort);
  }

  /** Whether it may be sent again unasked, when it is not known if the server acted on it (RFC 9110, 9.2.2). */
  get repeatable(): boolean {
    return ON_NODE && this.upload.replayable !== undefined && !/^(POST|PATCH)$/i.test(this.request.method);
  }

  /** Runs a step of sending, unless the exchange has ended. What it throws fails the exchange. */
  attempt(step: () => void): void {
    try {
      if (!this.ended) step();
    } catch (error) {
      this.fail(error);
    }
  }

  /** Starts the connect timeout for a wait in a queue. It starts afresh each time that the queue moves. */
  queued(moves: Pulse): void {
    if (ON_NODE) this.#await("turn", moves);
  }

  /** Starts the connect timeout, unless it is running for a connection already. */
  connecting(pulse?: Pulse): void {
    if (ON_NODE && this.#awaiting !== "connection" && !this.ended) this.#await("connection", pulse);
  }

  /** Starts the idle timeout. From here on, the request counts as sent. */
  connected(pulse?: Pulse): void {
    if (this.ended) return;
    this.sent = true;
    this.#awaiting = undefined;
    this.#watchdog.start(this.options.idleTimeout, pulse);
  }

  /** Notes a sign of life. */
  touch(): void {
    this.#watchdog.touch();
  }

  /** Returns a function that reads the next piece of the request's body. It rejects once the exchange has ended. */
  openUpload(pieceBytes?: number): () => Promise<Uint8Array | undefined> {
    const pieces = this.upload.pieces(pieceBytes);
    return async () => {
      this.#awaitingSource = true;
      const next = await pieces.next().catch((error) => this.ended || this.cancel(sourceError(error)));
      this.#awaitingSource = false;
      if (this.ended) throw new AbortError("The request has ended");
      this.#watchdog.touch();
      return (next as IteratorResult<Uint8Array, undefined>).value;
    };
  }

  /** Gives the caller the response. Its body follows through `push`, and `resume` is called when there is room. */
  respond(response: HttpResponse, resume: () => void): void {
    const demand = (hasRoom: boolean): void => {
      this.#everRead = true;
      this.neglected = false;
      this.#watchdog.touch();
      if (hasRoom) resume();
    };
    this.#body = new ChunkQueue({ demand, close: () => this.#finish(false) });
    if (ON_NODE && this.#awaiting) this.connected();
    this.#watchdog.touch();
    if (ON_NODE) this.#watchdog.unref();
    response.headers = decodeHeaderText(response.headers);
    response.body = this.#body;
    this.#resolve({ response });
  }

  push(chunk: Uint8Array): boolean {
    this.#watchdog.touch();
    return (this.#body as ChunkQueue).push(chunk);
  }

  end(): void {
    this.#body?.end();
    this.#finish(true);
  }

  fail(error: unknown): void {
    if (this.ended) return;
    noteSent(error, this.sent);
    if (this.#body) this.#body.fail(error);
    else this.#reject(error);
    this.#finish(false);
  }

  /** Fails at once, with no more of the body given out. */
  cancel(error: unknown): void {
    if (!this.ended) this.#body?.clear();
    this.fail(error);
  }

  /** Fails a response whose body is holding a connection and is not being read. */
  reclaim(): void {
    this.fail(this.#timeout("waiting for the response's body to be read"));
  }

  #await(what: "turn" | "connection", pulse: Pulse | undefined): void {
    this.#awaiting = what;
    this.#watchdog.start(this.options.connectTimeout, pulse);
  }

  #expire(): void {
    if (ON_NODE && this.#awaiting) {
      const why = this.#awaiting === "turn" ? ", as all that maxSockets allows stayed busy" : "";
      this.fail(this.#timeout(`waiting for a connection to ${authorityOf(this.request)}${why}`));
    } else if (this.#body ? this.#body.awaited : !this.#awaitingSource) {
      if (ON_NODE) this.onSilence();
      this.fail(this.#timeout(`waiting for ${authorityOf(this.request)} to go on`));
    } else if (this.#body && !this.#everRead) {
      this.reclaim();
    } else if (ON_NODE && this.#body) {
      this.neglected = true;
      this.onNeglect();
    }
  }

  #timeout(doing: string): TimeoutError {
    const setting = ON_NODE && this.#awaiting ? "connect" : "idle";
    return new TimeoutError(`Timed out after ${this.options[`${setting}Timeout`]} ms ${doing} (timeouts.${setting})`);
  }

  #finish(whole: boolean): void {
    if (this.ended) return;
    this.ended = true;
    this.#active.remove(this.#slot);
    this.#watchdog.stop();
    this.options.abortSignal?.removeEventListener("abort", this.#abort);
    this.onEnd(whole);
    if (ON_NODE) this.leaveGate();
    this.upload.close();
    this.options.onEnd?.();
  }
}
