import { type Extension, middleware } from "@swage/client";
import { reader, rpcReader } from "./incoming";
import { rpcWriter, writer } from "./outgoing";
import { type EventSupport, eventStreamIn } from "./support";

/** However a call ends, and whichever handler sends it, its input is closed. */
const closeInput = /* @__PURE__ */ middleware((args, next, call) => {
  const frames = args.request.body as AsyncIterator<Uint8Array>;
  call.scope.onEnd(() => frames.return?.());
  return next(args);
});

const support: EventSupport = {
  role: "extension",
  name: "eventStreams",
  apply(stack, { operation }) {
    if (!eventStreamIn(operation.input)) return;
    stack.addRelativeTo(closeInput, {
      name: "eventStreamMiddleware",
      relation: "after",
      toMiddleware: "serializerMiddleware",
    });
  },
  writer,
  reader,
  rpcWriter,
  rpcReader,
};

/** Lets an operation send and receive event streams. */
export const eventStreams: Extension = support;
