import {
  type EventSupport,
  eventStreamIn,
  eventsReader,
  eventsWriter,
  rpcEventsReader,
  rpcEventsWriter,
} from "@swage/bindings";
import { middleware } from "./call";
import type { Extension } from "./contracts";
import { eventOutput } from "./event-output";

/** However a call ends, and whichever handler sends it, its input is closed. */
const closeInput = /* @__PURE__ */ middleware((args, next, call) => {
  const frames = args.request.body as AsyncIterator<Uint8Array>;
  call.scope.onEnd(() => frames.return?.());
  return next(args);
});

const support: EventSupport & Extension = {
  role: "extension",
  name: "eventStreams",
  apply(stack, { operation }) {
    const output = eventStreamIn(operation.output);
    if (output)
      stack.add(eventOutput(output.name), { name: "eventStreamOutputMiddleware", step: "build", priority: "low" });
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
