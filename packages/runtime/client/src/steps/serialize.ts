import type { HttpRequest } from "@smithy/types";
import type { Endpoint } from "@swage/bindings";
import { type Fields, SerdeError } from "@swage/codec";
import { nameOf } from "@swage/schema";
import { lengthOf } from "@swage/transport";
import { randomUuid } from "#platform";
import { middleware, type Result, type Route } from "../call";
import { addHeaders } from "./headers";

function withTokens(input: Fields, { tokenMembers, config }: Route): Fields {
  let filled = input;
  for (const name of tokenMembers) {
    if (input[name] === undefined || input[name] === null) {
      filled = { ...filled, [name]: (config.options.idempotencyToken ?? randomUuid)() };
    }
  }
  return filled;
}

/** Outside the retries, so that every attempt has the same idempotency token. */
export const serializer = /* @__PURE__ */ middleware((args, next, call) => {
  call.written = withTokens(args.input, call.route);
  const request = call.route.exchange.write(call.written, call.endpoint as Endpoint);
  const proceed = (): Promise<Result> => next(Object.assign({}, args, { request }));
  return call.options?.headers || call.route.config.options.headers
    ? addHeaders(request, call).then(proceed)
    : proceed();
});

export function setContentLength(request: HttpRequest, { exchange, operation }: Route): void {
  const { body, headers } = request;
  if (body === undefined || typeof body === "function" || "content-length" in headers) return;
  const length = lengthOf(body);
  if (length !== undefined) {
    headers["content-length"] = `${length}`;
  } else if (exchange.requiresLength) {
    throw new SerdeError(
      `${nameOf(operation)} needs the length of its body: pass bytes or a Blob, or set its length member`,
    );
  }
}

export const contentLength = /* @__PURE__ */ middleware((args, next, call) => {
  setContentLength(args.request, call.route);
  return next(args);
});
