import type {
  $ClientProtocol,
  $Codec,
  $OperationSchema,
  EndpointV2,
  HeaderBag,
  MetadataBearer,
  HttpRequest as Request,
  HttpResponse as Response,
  SerdeFunctions,
} from "@smithy/types";
import type { Endpoint } from "@swage/bindings";
import { type Fields, resolveLimits } from "@swage/codec";
import { HttpRequest } from "@swage/transport";
import type { Dialect, ProtocolSettings, SdkContext } from "./dialect";
import { payloadCodec } from "./payload-codec";
import { type Plan, planOperation, serviceOf, sharedPlans, wrongClass } from "./plan";
import { rememberInput, withoutSecrets } from "./secrets";

class HttpResponse implements Response {
  readonly statusCode: number;
  readonly headers: HeaderBag;
  readonly body: unknown;

  constructor({ statusCode, headers = {}, body }: Response) {
    this.statusCode = statusCode;
    this.headers = headers;
    this.body = body;
  }
}

function endpointOf({ url, headers = {} }: EndpointV2): Endpoint {
  return {
    protocol: url.protocol,
    hostname: url.hostname,
    port: url.port ? Number(url.port) : undefined,
    path: url.pathname,
    query: Object.fromEntries(url.searchParams),
    headers: Object.fromEntries(Object.entries(headers).map(([name, values]) => [name, values.join(", ")])),
  };
}

function checkSettings(dialect: Dialect, settings: ProtocolSettings): void {
  if (typeof settings?.defaultNamespace !== "string") {
    throw new TypeError("Give the class itself as the client's protocol option: the client makes the instance");
  }
  resolveLimits(settings.limits);
  const { name } = dialect.protocol;
  if (settings.defaultNamespace === "com.amazonaws.s3" && name !== "restXml")
    throw wrongClass(dialect, settings, "S3 takes S3RestXmlProtocol");
  if ("jsonCodec" in settings && settings.jsonCodec && !name.includes("Json"))
    throw wrongClass(dialect, settings, "it is set up for JSON");
}

/** One of Swage's protocols behind the interface that AWS SDK clients call. */
export abstract class SdkProtocol implements $ClientProtocol<Request, Response> {
  readonly #dialect: Dialect;
  readonly #settings: ProtocolSettings;
  readonly #plans: Map<string, Plan>;
  #config: SdkContext | undefined;

  /** @internal */
  protected constructor(settings: ProtocolSettings, dialect: Dialect) {
    checkSettings(dialect, settings);
    this.#dialect = dialect;
    this.#settings = settings;
    this.#plans = sharedPlans(dialect, settings);
  }

  getShapeId(): string {
    return this.#dialect.protocol.id;
  }

  getRequestType(): new (init: Request) => Request {
    return HttpRequest;
  }

  getResponseType(): new (init: Response) => Response {
    return HttpResponse;
  }

  getPayloadCodec(): $Codec<Uint8Array, Uint8Array | string> {
    const { limits, serviceTarget } = this.#settings;
    const { codec, name } = this.#dialect.protocol;
    if (!codec) throw new TypeError(`${name} has no payload codec`);
    return payloadCodec(
      codec({ limits: resolveLimits(limits), lenient: true }, serviceOf(this.#settings, serviceTarget)),
    );
  }

  setSerdeContext(config: SerdeFunctions): void {
    this.#config = config;
  }

  updateServiceEndpoint(request: Request, endpoint: EndpointV2): Request {
    const { query, headers, ...place } = endpointOf(endpoint);
    return Object.assign(request, place, {
      query: { ...request.query, ...query },
      headers: { ...request.headers, ...headers },
    });
  }

  async serializeRequest(operation: $OperationSchema, input: object, context: object): Promise<Request> {
    const endpoint = await (context as { endpoint(): Promise<Endpoint | EndpointV2> }).endpoint();
    const fields = (typeof input === "object" && input) || {};
    const plan = this.#planOf(operation, context);
    if (plan.sensitiveInput) rememberInput(context, fields);
    return plan.write(fields as Fields, "url" in endpoint ? endpointOf(endpoint) : endpoint, this.#config ?? context);
  }

  async deserializeResponse<Output extends MetadataBearer>(
    operation: $OperationSchema,
    context: object,
    response: Response,
  ): Promise<Output> {
    const { read, sensitiveInput } = this.#planOf(operation, context);
    try {
      const output = read(response, this.#config ?? context);
      return (output instanceof Promise ? await output : output) as Output;
    } catch (error) {
      throw sensitiveInput ? withoutSecrets(error, sensitiveInput, context) : error;
    }
  }

  /** The SDK makes a new operation object for each call, out of parts that stay the same. */
  #planOf(operation: $OperationSchema, context: SdkContext): Plan {
    const disableHostPrefix = (this.#config ?? context).disableHostPrefix === true;
    let plan = this.#plans.get(operation.name);
    const { input, output, traits } = operation;
    if (
      plan === undefined ||
      plan.source.input !== input ||
      plan.source.output !== output ||
      plan.source.traits !== traits ||
      plan.disableHostPrefix !== disableHostPrefix
    ) {
      plan = planOperation(operation, this.#dialect, this.#settings, { ...context, disableHostPrefix });
      this.#plans.set(operation.name, plan);
    }
    return plan;
  }
}
