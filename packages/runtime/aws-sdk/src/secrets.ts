import { secretsIn } from "@swage/bindings";
import { maskError } from "@swage/client";
import type { Schema } from "@swage/schema";
import type { SdkContext } from "./dialect";

/** Code that was written for the SDK may match on messages, so a value that could be a word of one is left alone. */
const SHORTEST_SECRET = 10;

/** Each call's input, under the one object that the SDK gives to both its writing and its reading. */
const inputs = /* @__PURE__ */ new WeakMap<object, object>();

export function rememberInput({ __smithy_context: call }: SdkContext, input: object): void {
  if (call) inputs.set(call, input);
}

/** Takes the call's sensitive values out of an exception that echoes them. Returns the error to throw. */
export function withoutSecrets(error: unknown, schema: Schema, { __smithy_context: call }: SdkContext): unknown {
  const input = call && inputs.get(call);
  if (!input || !(error instanceof Error)) return error;
  const fields = Object.keys(error).filter((name) => !/^(\$|name$|message$)/.test(name));
  maskError(
    error,
    secretsIn(schema, input).filter(({ length }) => length >= SHORTEST_SECRET),
    fields,
  );
  return error;
}
