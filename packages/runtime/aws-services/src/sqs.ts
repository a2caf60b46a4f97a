import { md5 } from "@swage/aws";
import { type Endpoint, withResponse } from "@swage/bindings";
import { type Extension, middleware, parseEndpoint, typed } from "@swage/client";
import { encodeHex, encodeUtf8, type Fields, SerdeError } from "@swage/codec";
import { memberOf, nameOf } from "@swage/schema";

/** A message's id, its body, and the MD5 that SQS gave of it. */
type Claim = readonly [id: unknown, body: unknown, digest: unknown];

const listOf = (value: unknown): readonly Fields[] => (value ?? []) as Fields[];

const CLAIMS: Readonly<Record<string, (input: Fields, output: Fields) => Claim[]>> = {
  SendMessage: (input, output) => [[output.MessageId, input.MessageBody, output.MD5OfMessageBody]],
  SendMessageBatch: (input, output) =>
    listOf(output.Successful).map(({ Id, MessageId, MD5OfMessageBody }) => [
      MessageId,
      listOf(input.Entries).find((entry) => entry.Id === Id)?.MessageBody,
      MD5OfMessageBody,
    ]),
  ReceiveMessage: (_, output) =>
    listOf(output.Messages).map(({ MessageId, Body, MD5OfBody }) => [MessageId, Body, MD5OfBody]),
};

/** Some emulators give no digest. */
function isFalse([, body, digest]: Claim): boolean {
  const hasher = md5();
  hasher.update(encodeUtf8(`${body ?? ""}`));
  return !!digest && encodeHex(hasher.digest()) !== `${digest}`.toLowerCase();
}

/** Outside the retries: the messages have been sent or taken by now. */
const checkDigests = /* @__PURE__ */ middleware(async (args, next, { route }) => {
  const result = await next(args);
  const damaged = CLAIMS[nameOf(route.operation)](args.input, result.output).filter(isFalse);
  if (damaged.length === 0) return result;
  const ids = damaged.map(([id]) => id).join(", ");
  throw withResponse(new SerdeError(`the MD5 checksum does not match the body of the message ${ids}`), result.response);
});

/** SQS also takes a queue's bare name, which names no host. */
const useQueueHost = /* @__PURE__ */ middleware((args, next, call) => {
  const { QueueUrl } = args.input;
  if (typeof QueueUrl !== "string" || !/^https?:\/\//i.test(QueueUrl) || !URL.canParse(QueueUrl)) return next(args);
  const usual = call.endpoint as Endpoint;
  const queue = parseEndpoint(new URL(QueueUrl).origin);
  if (queue.protocol !== usual.protocol || queue.hostname !== usual.hostname || queue.port !== usual.port)
    call.endpoint = { ...usual, ...queue };
  return next(args);
});

/** Sends to the host of the queue's URL, and checks the MD5 of each message's body. */
export const sqs: Extension = {
  role: "extension",
  name: "sqs",
  configure(_, rules) {
    rules.useQueueUrlAsEndpoint = typed("boolean");
    rules.md5 = typed("boolean");
  },
  apply(stack, { operation, config: { options } }) {
    if (
      options.useQueueUrlAsEndpoint !== false &&
      options.endpoint === undefined &&
      memberOf(operation.input, "QueueUrl")
    )
      stack.addRelativeTo(useQueueHost, {
        name: "queueUrlMiddleware",
        relation: "before",
        toMiddleware: "serializerMiddleware",
      });
    if (options.md5 !== false && Object.hasOwn(CLAIMS, nameOf(operation)))
      stack.add(checkDigests, { name: "messageMd5Middleware", step: "build" });
  },
};
