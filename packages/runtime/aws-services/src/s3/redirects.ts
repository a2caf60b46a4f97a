import { type Endpoint, ServiceError } from "@swage/bindings";
import { type Call, type Extension, middleware, typed } from "@swage/client";
import { memberOf, nameOf } from "@swage/schema";
import { isStream } from "@swage/transport";
import { endpointIn } from "../in-region";

const MOST_BUCKETS = 1000;

/** For each bucket that is not in the client's region, the one that it is in. */
const knownRegions = (): Map<string, string> => new Map();

/** The bucket's region, if the error says that the request went to another. The answer to a HEAD has no code. */
function regionIn(error: unknown, { route }: Call): string | undefined {
  if (!(error instanceof ServiceError && error.$response)) return undefined;
  const { statusCode, headers } = error.$response;
  const misdirected =
    /^(IllegalLocationConstraintException|AuthorizationHeaderMalformed)$/.test(error.name) ||
    nameOf(route.operation) === "HeadBucket";
  return statusCode === 301 || (statusCode === 400 && misdirected) ? headers["x-amz-bucket-region"] : undefined;
}

function following(): never {
  /** This operation's endpoints in other regions, by the one that they replace. */
  const moved = new WeakMap<Endpoint, { readonly region: string; readonly endpoint: Endpoint }>();
  return middleware(async (args, next, call) => {
    const { input } = args;
    const bucket = input.Bucket as string;
    const regions = call.route.shared(knownRegions);
    const home = call.endpoint as Endpoint;
    const sendTo = async (region: string): ReturnType<typeof next> => {
      let known = moved.get(home);
      if (known?.region !== region) known = { region, endpoint: await endpointIn(region, input, call) };
      moved.set(home, known);
      call.endpoint = known.endpoint;
      return next(args);
    };
    const remembered = regions.get(bucket);
    try {
      return await (remembered ? sendTo(remembered) : next(args));
    } catch (error) {
      const region = regionIn(error, call);
      if (!region || region === remembered || !/^[\w-]+$/.test(region)) throw error;
      if (regions.size >= MOST_BUCKETS) regions.clear();
      regions.set(bucket, region);
      const { streamMember } = call.route;
      if (streamMember && isStream(input[streamMember])) throw error;
      return sendTo(region);
    }
  });
}

/** With `followRegionRedirects`, sends a request again to the region that S3 names, and remembers it for the bucket. */
export const s3Redirects: Extension = {
  role: "extension",
  name: "s3Redirects",
  configure(_, rules) {
    rules.followRegionRedirects = typed("boolean");
  },
  apply(stack, { config, operation }) {
    if (!config.options.followRegionRedirects || !memberOf(operation.input, "Bucket")) return;
    stack.addRelativeTo(following(), {
      name: "regionRedirectMiddleware",
      relation: "before",
      toMiddleware: "serializerMiddleware",
    });
  },
};
