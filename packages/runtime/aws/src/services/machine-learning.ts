import type { Endpoint } from "@swage/bindings";
import { type Extension, middleware, parseEndpoint } from "@swage/client";
import { SerdeError } from "@swage/codec";

function hostOf(url: string): Pick<Endpoint, "protocol" | "hostname" | "port"> {
  try {
    const { protocol, hostname, port } = parseEndpoint(url);
    return { protocol, hostname, port };
  } catch (cause) {
    throw new SerdeError(`PredictEndpoint is not usable. ${(cause as Error).message}`);
  }
}

const usePredictEndpoint = /* @__PURE__ */ middleware((args, next) => {
  const url = args.input.PredictEndpoint as string | undefined;
  if (url) Object.assign(args.request, hostOf(url));
  return next(args);
});

/** Machine Learning's Predict goes to the host that its input names. */
export const predictEndpoint: Extension = {
  role: "extension",
  name: "predictEndpoint",
  apply: (stack) =>
    stack.add(usePredictEndpoint, { name: "predictEndpointMiddleware", step: "build", priority: "high" }),
};
