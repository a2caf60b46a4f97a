import type { HttpRequest } from "@smithy/types";
import { type BaseClient, type Call, type Extension, middleware, type Result } from "@swage/client";
import { planCache } from "@swage/codec";
import type { OperationSchema } from "@swage/schema";
import { BODY_TAG, SIGNING } from "./placement";

interface Unsent {
  readonly request: HttpRequest;
  readonly call: Call;
}

const UNSENT = /* @__PURE__ */ Symbol("unsent");

const stopBeforeSigning: Extension = {
  role: "extension",
  name: "stopBeforeSigning",
  apply(stack) {
    stack.removeByTag(BODY_TAG);
    stack.remove("contentLengthMiddleware");
    const stop = middleware(async ({ request }, _, call) => {
      const output = { $metadata: {}, [UNSENT]: { request, call } };
      return { response: { statusCode: 200, headers: {} }, output } satisfies Result;
    });
    stack.addRelativeTo(stop, { name: "presignMiddleware", relation: "before", toMiddleware: SIGNING });
  },
};

const unsentTwin = /* @__PURE__ */ planCache(
  (operation: OperationSchema): OperationSchema => ({
    ...operation,
    extensions: [...operation.extensions, stopBeforeSigning],
  }),
);

/** Ends a call where it would be signed, and hands back its request. */
export async function unsentRequest(
  client: Pick<BaseClient, "send">,
  operation: OperationSchema,
  input: unknown,
): Promise<Unsent> {
  const output: object = await client.send(unsentTwin(operation), input);
  return (output as { [UNSENT]: Unsent })[UNSENT];
}
