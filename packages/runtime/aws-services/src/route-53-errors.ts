import { ServiceError } from "@swage/bindings";
import { type Extension, middleware } from "@swage/client";
import { type Fields, isBytes, isFields } from "@swage/codec";
import { parseUnmodelledXml } from "@swage/codec-xml";
import { nameOf } from "@swage/schema";

const NAME = "InvalidChangeBatch";

const readBatchError = /* @__PURE__ */ middleware((args, next, { route }) =>
  next(args).catch(async (error) => {
    const schema = route.operation.errors.find((each) => nameOf(each) === NAME);
    const body = error instanceof ServiceError && error.$response?.body;
    if (!schema || !isBytes(body)) throw error;
    const root = await parseUnmodelledXml(body, route.config.limits, true).catch(() => undefined);
    // The messages also come in the usual envelope, where their element is not named as the member is.
    const fields = (root?.name === NAME ? root.fields : error.name === NAME && root?.fields.Error) as Fields;
    if (!isFields(fields) || (error.name === NAME && !fields.Messages)) throw error;
    const messages = [(fields.Messages as Fields | undefined)?.Message]
      .flat()
      .filter((each) => typeof each === "string");
    const message = typeof fields.Message === "string" ? fields.Message : messages.join("; ");
    const { $metadata, $response } = error;
    throw new ServiceError({
      schema,
      code: NAME,
      data: { messages, ...(message && { message }) },
      $metadata,
      $response,
    });
  }),
);

/** Route 53 refuses a batch with a document whose root is `<InvalidChangeBatch>`, and which has no code. */
export const route53Errors: Extension = {
  role: "extension",
  name: "route53Errors",
  apply: (stack) =>
    stack.addRelativeTo(readBatchError, {
      name: "changeBatchErrorMiddleware",
      relation: "before",
      toMiddleware: "deserializerMiddleware",
    }),
};
