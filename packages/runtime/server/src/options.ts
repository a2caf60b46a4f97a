import type { Protocol, ServerRequest } from "@swage/bindings";
import type { Cors, OperationSchema, ServiceSchema } from "@swage/schema";
import type { Credential } from "./auth";
import type { HandlerInput } from "./handler-types";
import type { HandlerContext } from "./handlers";
import type { ServerLimits } from "./limits";
import type { ServerTelemetry } from "./telemetry";

/** A call as `wrap` sees it. Testing `operation` narrows `input`. */
export type ServerCall<S extends ServiceSchema = ServiceSchema, Identity = unknown> = {
  [Name in keyof S["operations"] & string]: {
    /** The operation's name, such as `GetCity`. Its schema is in the context. */
    readonly operation: Name;
    readonly input: HandlerInput<S["operations"][Name]>;
    readonly context: HandlerContext<Identity>;
  };
}[keyof S["operations"] & string];

/** Gives the caller's identity, or undefined for a caller that it does not know. */
export type Authenticate<Identity = unknown> = (
  request: ServerRequest,
  credential: Credential | undefined,
  operation: OperationSchema,
) => Identity | undefined | null | false | Promise<Identity | undefined | null | false>;

export interface ServerOptions<S extends ServiceSchema = ServiceSchema, Identity = unknown> {
  /** Called for each operation that has an auth scheme, before its body is read. Needed if any requires auth. */
  readonly authenticate?: Authenticate<Identity> | undefined;
  /** Runs in place of each handler, which `next` calls. Give `next` an input to replace the caller's. */
  readonly wrap?: ((call: ServerCall<S, Identity>, next: (input?: unknown) => Promise<unknown>) => unknown) | undefined;
  /** Gets the cause of each 500, and of each stream that fails. Default: `console.error`. */
  readonly onError?:
    | ((
        error: unknown,
        call: { readonly request: ServerRequest; readonly operation: OperationSchema | undefined },
      ) => unknown)
    | undefined;
  /** Gets what `createServer` has to say about the model's patterns and routes. Default: `console.warn`. */
  readonly onWarning?: ((message: string) => void) | undefined;
  /** Gives each request its id, which the reply has in `x-amzn-requestid`. Undefined gives a random one. */
  readonly requestId?: ((request: ServerRequest) => string | undefined) | undefined;
  /** `openTelemetry()` of swage/opentelemetry, for spans and metrics. */
  readonly telemetry?: ServerTelemetry | undefined;
  readonly limits?: Partial<ServerLimits> | undefined;
  /** The start of every path, such as `/v1`. */
  readonly basePath?: string | undefined;
  /** In place of the service's own protocols. */
  readonly protocols?: readonly Protocol[] | undefined;
  /** In place of the service's `cors` trait. */
  readonly cors?: Cors | undefined;
  /** With false, an output is checked only for its types and required members. Default true. */
  readonly checkOutputConstraints?: boolean | undefined;
}

const KINDS: Record<keyof ServerOptions, string> = {
  authenticate: "function",
  wrap: "function",
  onError: "function",
  onWarning: "function",
  requestId: "function",
  telemetry: "object",
  limits: "object",
  basePath: "string",
  protocols: "object",
  cors: "object",
  checkOutputConstraints: "boolean",
};

/** A misspelt option could leave a server open, so it is an error. */
export function checkOptions(options: ServerOptions): void {
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(KINDS, name)) {
      throw new TypeError(`Unknown server option "${name}". The options are ${Object.keys(KINDS).join(", ")}`);
    }
    const kind = KINDS[name as keyof ServerOptions];
    if (value !== undefined && typeof value !== kind) {
      throw new TypeError(`The server option "${name}" must be ${kind === "object" ? "an" : "a"} ${kind}`);
    }
  }
  if (options.telemetry && !options.telemetry.observe)
    throw new TypeError('The server option "telemetry" must be openTelemetry()');
  if (!/^(\/[^?#]*)?$/.test(options.basePath ?? ""))
    throw new TypeError('The server option "basePath" must be a path, such as /v1');
}
