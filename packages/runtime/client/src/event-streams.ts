import {
  type EventSupport,
  eventStreamIn,
  eventsReader,
  eventsWriter,
  MessageStream,
  rpcEventsReader,
  rpcEventsWriter,
} from "@swage/bindings";
import { middleware } from "./call";
import { conceal } from "./conceal";
import type { Extension } from "./contracts";

/** However a call ends, and whichever handler sends it, its input is closed. */
const closeInput = /* @__PURE__ */ middleware((args, next, call) => {
  const frames = args.request.body as AsyncIterator<Uint8Array>;
  call.scope.onEnd(() => frames.return?.());
  return next(args);
});

/** A stream outlives its call, but still ends with it, and keeps its secrets. */
const tieOutput = (member: string): never =>
  middleware(async (args, next, call) => {
    const result = await next(args);
    const events = result.output[member];
    if (!(events instanceof MessageStream)) return result;
    events.onError = (error) => conceal(error, args.input, call);
    call.scope.onEnd(() => call.scope.reason && events.cancel(call.scope.reason));
    return result;
  });

const support: EventSupport & Extension = {
  role: "extension",
  name: "eventStreams",
  apply(stack, { operation }) {
    const output = eventStreamIn(operation.output);
    if (output) stack.add(tieOutput(output.name), { name: "eventStreamOutputMiddleware", priority: "low" });
    if (!eventStreamIn(operation.input)) return;
    stack.addRelativeTo(closeInput, {
      name: "eventStreamMiddleware",
      relation: "after",
      toMiddleware: "serializerMiddleware",
    });
  },
  writer: eventsWriter,
  reader: eventsReader,
  rpcWriter: rpcEventsWriter,
  rpcReader: rpcEventsReader,
};

/** Lets an operation send and receive event streams. */
export const eventStreams: Extension = support;
