import { ServiceError } from "@swage/bindings";
import { SerdeError } from "@swage/codec";
import { redact } from "@swage/schema";
import { type Call, middleware, sdkNamesOf } from "../call";
import { conceal } from "../conceal";

/** A logger that fails does not fail the call. */
export function log({ route }: Call, level: "debug" | "info" | "error", entry: unknown): void {
  (async () => route.config.options.logger?.[level]?.(entry))().catch(() => {});
}

/** Logs one entry for each call, with the AWS SDK's fields. It holds no header, and nothing marked sensitive. */
export const logging = /* @__PURE__ */ middleware(async (args, next, call) => {
  const { operation } = call.route;
  const entry = {
    ...sdkNamesOf(call.route),
    input: redact(operation.input, args.input),
  };
  try {
    const result = await next(args);
    log(call, "info", {
      ...entry,
      output: redact(operation.output, result.output),
      metadata: result.output.$metadata,
    });
    return result;
  } catch (error) {
    conceal(error, args.input, call);
    const metadata = error instanceof ServiceError || error instanceof SerdeError ? error.$metadata : undefined;
    // Only the name and message: a logger that serialises hidden properties would reach the response and its body.
    const { name, message } = error instanceof Error ? error : { name: "Error", message: String(error) };
    log(call, "error", { ...entry, error: { name, message }, metadata });
    throw error;
  }
});
