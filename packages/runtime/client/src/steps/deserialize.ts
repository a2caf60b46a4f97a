import { metadataOf, withResponse } from "@swage/bindings";
import { discard } from "@swage/transport";
import { middleware } from "../call";

export const deserializer = /* @__PURE__ */ middleware(async (args, next, call) => {
  const { response } = await next(args);
  try {
    const read = call.route.exchange.read(response);
    const output = read instanceof Promise ? await read : read;
    output.$metadata = output.$metadata ? { ...output.$metadata, ...metadataOf(response) } : metadataOf(response);
    return { response, output };
  } catch (error) {
    discard(response.body);
    throw withResponse(error, response);
  }
});
