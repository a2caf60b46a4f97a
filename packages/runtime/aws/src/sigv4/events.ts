import type { EventSigner, HttpRequest } from "@smithy/types";
import { type Call, type Extension, middleware } from "@swage/client";
import { decodeHex } from "@swage/codec";
import { encodeHeaders, encodeMessage } from "@swage/event-stream";
import { nameOf } from "@swage/schema";
import { transformed } from "../bodies";
import { beforeSigning, SIGNING } from "../placement";
import { ALGORITHM, CONTENT_HASH, eventSignature, stampOf } from "./signature";
import { SigV4Signer } from "./signer";

/** Gives the signature of an envelope's encoded headers and payload. */
type SignEvent = (headers: Uint8Array, payload: Uint8Array, prior: string, date: Date) => string | Promise<string>;

async function eventSigner(signer: SigV4Signer, call: Call): Promise<SignEvent> {
  const custom = call.route.config.options.signer as unknown as EventSigner | undefined;
  const target = signer.targetOf(call);
  if (custom) {
    return (headers, payload, priorSignature, date) =>
      custom.sign({ headers, payload }, { ...signer.argumentsOf(target, date.getTime()), priorSignature });
  }
  if (target.name === "sigv4a")
    throw new TypeError(`The events of ${nameOf(call.route.operation)} need the signer option under SigV4a`);
  // The service checks the whole chain against the identity that opened the stream, however long it runs.
  const credentials = await signer.credentials.get();
  return async (headers, payload, prior, date) => {
    const stamp = stampOf(date.getTime());
    return eventSignature(await signer.keyOf(credentials, target, stamp, call), stamp, prior, headers, payload);
  };
}

/** Each chunk of the request's body is one frame. */
async function signedFrames(request: HttpRequest, signer: SigV4Signer, call: Call): Promise<AsyncIterable<Uint8Array>> {
  const seed = /Signature=(\w+)/.exec(request.headers.authorization)?.[1];
  if (!seed)
    throw new TypeError(
      `The events of ${nameOf(call.route.operation)} are signed from the request's signature, and it has none`,
    );
  const sign = await eventSigner(signer, call);
  let signature = seed;

  async function envelope(body: Uint8Array): Promise<Uint8Array> {
    const date = new Date(signer.clock.now());
    const headers = { ":date": { type: "timestamp", value: date } } as const;
    signature = await sign(encodeHeaders(headers), body, signature, date);
    return encodeMessage(
      { headers: { ...headers, ":chunk-signature": { type: "binary", value: decodeHex(signature) } }, body },
      call.route.config,
    );
  }

  return transformed(request.body, async function* (frames) {
    for await (const frame of frames) yield await envelope(frame);
    yield await envelope(new Uint8Array(0));
  });
}

const announceEvents = /* @__PURE__ */ middleware((args, next, call) => {
  if (call.route.signer(args.request) instanceof SigV4Signer)
    args.request.headers[CONTENT_HASH] = `STREAMING-${ALGORITHM}-EVENTS`;
  return next(args);
});

const signEvents = /* @__PURE__ */ middleware(async (args, next, call) => {
  const signer = call.route.signer(args.request);
  if (signer instanceof SigV4Signer) args.request.body = await signedFrames(args.request, signer, call);
  return next(args);
});

/** Wraps each input event in an envelope whose signature follows from the one before, and ends with an empty one. */
export const eventSigning: Extension = {
  role: "extension",
  name: "eventSigning",
  apply(stack) {
    stack.addRelativeTo(announceEvents, beforeSigning("eventStreamHeaderMiddleware"));
    stack.addRelativeTo(signEvents, {
      name: "eventStreamHandlingMiddleware",
      relation: "after",
      toMiddleware: SIGNING,
    });
  },
};
