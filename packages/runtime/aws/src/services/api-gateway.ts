import { type Extension, middleware } from "@swage/client";

const acceptJson = /* @__PURE__ */ middleware((args, next) => {
  // GetExport and a few others let the caller choose.
  args.request.headers.accept ??= "application/json";
  return next(args);
});

/** API Gateway answers in HAL unless it is asked for JSON. */
export const apiGateway: Extension = {
  role: "extension",
  name: "apiGateway",
  apply: (stack) => stack.add(acceptJson, { name: "acceptHeaderMiddleware", step: "build" }),
};
