import { metadataOf, withResponse } from "@swage/bindings";
import { SerdeError } from "@swage/codec";
import { discard } from "@swage/transport";
import { middleware } from "../call";

export const deserializer = /* @__PURE__ */ middleware(async (args, next, call) => {
  const { response } = await next(args);
  try {
    const { exchange, operation, config } = call.route;
    const read = exchange.read(response);
    const output = read instanceof Promise ? await read : read;
    // A service may add to an enum without notice, so a value that the model lacks does not break it.
    const [problem] = config.checkOutput?.(operation.output, output, { ...config.limits, openEnums: true }) ?? [];
    if (problem) throw Object.assign(new SerdeError(problem.message), { path: problem.path });
    output.$metadata = output.$metadata ? { ...output.$metadata, ...metadataOf(response) } : metadataOf(response);
    return { response, output };
  } catch (error) {
    discard(response.body);
    throw withResponse(error, response);
  }
});
