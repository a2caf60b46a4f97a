import { bindingsOf, type ServerProtocol, type ServerRequest } from "@swage/bindings";
import { nameOf, type OperationSchema } from "@swage/schema";
import { unknownOperation, wrongMethod } from "../failures";
import { checksOutput, type Tools } from "./format";
import { essenceOf, weightOf } from "./media";
import { restInput } from "./rest-input";
import { restErrors, restOutput } from "./rest-output";
import type { RestStyle } from "./rest-style";
import { Router, segmentsOf } from "./router";

/** The one case in which a host routes: S3's clients put the bucket there when they address AWS's own names. */
const BUCKET_HOST = /^([a-z\d.-]+)\.s3(?:-[a-z]+)?\.(?:[a-z\d-]+\.){0,2}amazonaws\.com$/;

function routerOf({ service: { operations }, warn }: Tools): Router<OperationSchema> {
  const router = new Router<OperationSchema>();
  for (const operation of Object.values(operations)) {
    const { http } = operation.traits;
    if (!http) throw new TypeError(`${operation.id} needs the http trait for a protocol with HTTP bindings`);
    const rival = router.add(http.method, http.uri, operation);
    if (rival)
      warn(`${nameOf(operation)} cannot be reached: ${nameOf(rival)} also has the route ${http.method} ${http.uri}`);
  }
  return router;
}

function withBucket({ headers }: ServerRequest, path: string): string {
  const bucket = BUCKET_HOST.exec(headers.host)?.[1];
  return bucket === undefined ? path : `/${bucket}${path}`;
}

/** The server's side of a protocol with HTTP bindings. */
export function restProtocol(style: RestStyle, tools: Tools): ServerProtocol<readonly string[]> {
  const router = routerOf(tools);
  const isS3 = tools.service.traits.sdkId === "S3";
  const writeError = restErrors(style, tools);
  return {
    claim({ headers }) {
      const type = essenceOf(headers["content-type"]);
      const isOwn = /json|xml/.test(type) ? type.endsWith(style.contentType.slice("application".length)) : undefined;
      return 1 + Number(isOwn ?? Math.min(1, weightOf(headers.accept ?? "*/*", style.contentType) || 0));
    },
    route(request, path) {
      const segments = segmentsOf(isS3 ? withBucket(request, path) : path);
      const match = router.match(request.method, segments, request);
      if (match) return { operation: match.entry.value, found: match.labels };
      const allowed = router.methodsFor(segments, request);
      throw allowed.length > 0 ? wrongMethod(allowed) : unknownOperation("No operation has this path");
    },
    plan: (operation) => ({
      ...restInput(operation, style, tools),
      write: restOutput(operation, style, tools),
      checkedOutput: checksOutput(style) ? bindingsOf(operation.output, "response").body : [],
    }),
    // S3's model gives NotFound no status, and as the answer to a HEAD it is known by nothing else.
    writeError: (failure, request) =>
      writeError(isS3 && nameOf(failure.schema) === "NotFound" ? { ...failure, status: 404 } : failure, request),
    cors: { allowed: [], exposed: style.errorHeader ? [style.errorHeader] : [] },
  };
}
