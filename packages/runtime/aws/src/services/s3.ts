import type { Endpoint } from "@swage/bindings";
import { type Extension, middleware } from "@swage/client";
import { membersOf, type OperationSchema, type ServiceSchema } from "@swage/schema";
import type { RuleSet } from "../endpoints/rule-set";
import { throwLateErrors } from "./s3-late-errors";
import { askForLength } from "./s3-upload-length";

/** The endpoint holds the bucket, in its host or its path, so the label that follows the endpoint's path goes. */
const dropBucketLabel = /* @__PURE__ */ middleware((args, next, call) => {
  const { request } = args;
  const base = (call.endpoint as Endpoint).path.replace(/\/$/, "");
  const afterLabel = request.path.indexOf("/", base.length + 1);
  request.path = base + (afterLabel < 0 ? "" : request.path.slice(afterLabel)) || "/";
  return next(args);
});

function placesBucket({ traits, extensions }: ServiceSchema): boolean {
  const rules = (traits.endpointRuleSet ?? traits.endpointBdd) as RuleSet | undefined;
  const resolves = extensions.some((extension) => (extension as Extension).resolvesEndpoint);
  return resolves && (!rules || rules.parameters?.Bucket !== undefined);
}

/** An object or a policy may itself be an error document. */
function hasRawOutput({ output }: OperationSchema): boolean {
  return membersOf(output).some(
    ({ traits, target }) => traits.httpPayload && (target.traits.streaming || !("members" in target)),
  );
}

/** Takes the bucket out of the path, and throws the errors that S3 sends under status 200. */
export const s3: Extension = {
  role: "extension",
  name: "s3",
  apply(stack, { service, operation }) {
    if (placesBucket(service) && operation.traits.http?.uri.startsWith("/{Bucket}")) {
      stack.addRelativeTo(dropBucketLabel, {
        name: "bucketEndpointMiddleware",
        relation: "after",
        toMiddleware: "serializerMiddleware",
      });
    }
    // WriteGetObjectResponse, a POST, is made for bodies of unknown length.
    if (
      operation.traits.http?.method === "PUT" &&
      membersOf(operation.input).some(({ target }) => target.traits.streaming)
    ) {
      stack.addRelativeTo(askForLength, {
        name: "checkContentLengthHeaderMiddleware",
        relation: "after",
        toMiddleware: "retryMiddleware",
      });
    }
    if (!hasRawOutput(operation)) {
      stack.addRelativeTo(throwLateErrors, {
        name: "throw200ExceptionsMiddleware",
        relation: "after",
        toMiddleware: "deserializerMiddleware",
      });
    }
  },
};
