// A service with every kind of call, and one set of handlers for it.
import { ServiceError } from "swage";
import { schemaOf, serviceOf } from "swage/dynamic";
import { setGrpcHeader, setGrpcTrailer } from "swage/grpc";
import { RequestError } from "swage/server";
import { modelOf } from "./support";

export const model = modelOf(
  `namespace chat.v1
  @grpc @smithy.protocols#rpcv2Json @cors
  service Chat { operations: [Say, Listen, Post, Talk, Join, Store], errors: [Busy] }
  @readonly operation Say {
    input := { @length(max: 100000) text: String, id: Long, @range(min: 1) pageSize: Integer = 20, wait: Integer }
    output := { text: String, id: Long, pageSize: Integer }
    errors: [NoRoom, Muted]
  }
  operation Listen { input := { count: Integer, ending: String }, output := { lines: Lines }, errors: [NoRoom] }
  operation Post { input := { lines: Lines }, output := { text: String } }
  operation Talk { input := { lines: Lines }, output := { lines: Lines } }
  operation Join { input := { @required room: String, lines: Lines }, output := { lines: Lines, motto: String } }
  @requestCompression(encodings: ["gzip"])
  operation Store { input := { @required data: Data }, output := { @required data: Data } }
  @streaming blob Data
  @streaming union Lines { line: Line, muted: Muted }
  structure Line { @length(max: 100000) text: String }
  @error("client") @grpcError(code: "NOT_FOUND") structure NoRoom { @grpcErrorMessage reason: String, room: Long }
  @error("client") @grpcError(code: 7, message: "muted") structure Muted { @required minutes: Integer }
  @error("server") @httpError(503) structure Busy { message: String }`.replace(/ = 20, /, " = 20\n"),
);

export const service = serviceOf(model);
export const [NoRoom, Muted, Busy] = ["NoRoom", "Muted", "Busy"].map((name) => schemaOf(model, `chat.v1#${name}`));
export const REASON = " 100% gone:\r\n é😀 ";

export const line = (text: string) => ({ line: { text } });

export async function all(events) {
  const items = [];
  for await (const event of events) items.push(event);
  return items;
}

export const failure = (call: Promise<unknown>) =>
  call.then(
    () => Promise.reject(new Error("it succeeded")),
    (error) => error,
  );

const until = (signal: AbortSignal) =>
  new Promise((resolve) => (signal.aborted ? resolve(0) : signal.addEventListener("abort", resolve)));

const FAILURES = {
  noRoom: () => new ServiceError({ schema: NoRoom, data: { reason: REASON, room: 2n ** 60n + 1n } }),
  muted: () => new ServiceError({ schema: Muted, data: { minutes: 5 } }),
  busy: () => new ServiceError({ schema: Busy, data: {}, message: "later" }),
  exists: () => new RequestError({ status: 409, code: "ALREADY_EXISTS", message: "taken" }),
  bug: () => new Error("a secret"),
};

function failIfAsked(text: string) {
  if (Object.hasOwn(FAILURES, text)) throw FAILURES[text]();
}

async function* shout(lines) {
  for await (const event of lines) yield line(event.line.text.toUpperCase());
}

/** `note` hears when a call is waiting, and when its signal has aborted. */
export const handlers = (note: (what: string) => void = () => {}) => ({
  async say({ text = "", id, pageSize, wait }, context) {
    const { headers } = context.request;
    if (headers["x-tag"]) setGrpcHeader(context, "X-Tag", headers["x-tag"]);
    setGrpcTrailer(context, "cost-bin", Uint8Array.of(255, 0));
    failIfAsked(text);
    if (wait) {
      note("waiting");
      await until(context.signal);
      note("aborted");
    }
    return { text, id, pageSize };
  },
  listen({ count = 0, ending = "" }, context) {
    async function* lines() {
      for (let n = 0; n < count; n++) yield line(`${n}`);
      setGrpcTrailer(context, "sent", `${count}`);
      failIfAsked(ending);
      if (ending === "event") yield { muted: { minutes: 9 } };
      if (ending !== "wait") return;
      await until(context.signal);
      note("aborted");
    }
    return { lines: lines() };
  },
  async post({ lines }) {
    note("posting");
    const events = all(lines);
    events.catch(() => note("post failed"));
    return { text: (await events).map((event) => event.line.text).join() };
  },
  talk: ({ lines }) => ({ lines: shout(lines) }),
  join: ({ room, lines }) => ({ motto: `in ${room}`, lines: shout(lines) }),
  store: ({ data }) => ({ data }),
});

/** A promise for the next time that something is noted, and the function that notes it. */
export function notes() {
  const waiting = new Map<string, () => void>();
  return {
    note: (what: string) => waiting.get(what)?.(),
    next: (what: string) => new Promise<void>((resolve) => waiting.set(what, resolve)),
  };
}
