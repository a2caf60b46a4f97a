import {
  breaksOn,
  change,
  clientTrait,
  type Definition,
  ERROR,
  enumeration,
  FLAG,
  lenient,
  list,
  type Namespace,
  OPERATION,
  optional,
  required,
  SERVICE,
  SERVICE_OR_OPERATION,
  string,
  structure,
  trait,
} from "../define";

const authScheme = (doc: string, shape?: Definition): Definition =>
  clientTrait(doc, { on: SERVICE, ...breaksOn("remove") }, shape, { authDefinition: {} });

const KEEP_ENCODINGS = "The service must go on accepting the encodings that older clients send.";

/** How operations are called: retries, pages, compression, hosts and authentication. */
export const behaviourTraits = (): Namespace => ({
  readonly: clientTrait("The operation changes nothing.", {
    on: "operation",
    conflicts: ["idempotent"],
    ...breaksOn("remove"),
  }),
  idempotent: clientTrait(
    "Calling the operation again with the same input has no further effect.",
    { on: "operation", conflicts: ["readonly"], ...breaksOn("remove") },
    lenient(
      structure({
        exists: optional("IdempotentErrors", "Errors that mean the resource is already there."),
        notFound: optional("IdempotentErrors", "Errors that mean the resource is already gone."),
      }),
    ),
  ),
  IdempotentErrors: list(optional("String", undefined, { idRef: { selector: "[trait|error]" } })),
  idempotencyToken: clientTrait(
    "The member lets the server recognise a repeated request. Clients fill it in.",
    {
      on: { selector: "structure > :test(member > string)", where: "a structure member that targets a string" },
      structurallyExclusive: "member",
      ...breaksOn("remove"),
    },
    FLAG,
    { notProperty: {} },
  ),
  retryable: clientTrait(
    "A call that fails with this error may be tried again.",
    { on: ERROR, ...breaksOn("remove") },
    structure({ throttling: optional("Boolean", "The error asks the caller to slow down.") }),
  ),
  longPoll: trait(
    "The server may hold the request open until it has something to say.",
    { on: OPERATION },
    structure({
      timeoutMillis: required("Integer", "How long a client should be ready to wait.", { range: { min: 1 } }),
    }),
    { unstable: {} },
  ),
  paginated: clientTrait(
    "The operation gives its results a page at a time. On a service, it sets the defaults.",
    {
      on: SERVICE_OR_OPERATION,
      breakingChanges: [
        change("remove"),
        change("update", "/inputToken"),
        change("update", "/outputToken"),
        change("remove", "/items"),
        change("add", "/items", "NOTE"),
        change("update", "/items", "NOTE"),
        change("update", "/pageSize"),
        change("remove", "/pageSize"),
      ],
    },
    structure({
      inputToken: optional("NonEmptyString", "The input member that says where to go on from."),
      outputToken: optional("NonEmptyString", "The path in the output to the token of the next page."),
      items: optional("NonEmptyString", "The path in the output to the list or map of results."),
      pageSize: optional("NonEmptyString", "The input member that limits the size of a page."),
    }),
  ),
  requestCompression: clientTrait(
    "Clients may compress the request's body.",
    {
      on: OPERATION,
      breakingChanges: [
        change("remove", undefined, "DANGER", KEEP_ENCODINGS),
        change("remove", "/encodings", undefined, "The trait needs its encodings."),
        change("add", "/encodings/member", "NOTE", "The service must accept the new encoding from now on."),
        change("remove", "/encodings/member", "DANGER", KEEP_ENCODINGS),
        change("update", "/encodings/member", "DANGER", KEEP_ENCODINGS),
      ],
    },
    structure({ encodings: required("RequestCompressionEncodingsList", "In order of preference.") }),
  ),
  RequestCompressionEncodingsList: list("String"),
  endpoint: clientTrait(
    "Puts a prefix before the host that the operation is sent to.",
    { on: OPERATION, ...breaksOn("any") },
    structure({ hostPrefix: required("NonEmptyString", "May have {labels}, which @hostLabel members fill.") }),
  ),
  hostLabel: clientTrait("The member fills the label of the same name in the host prefix.", {
    on: {
      selector: "structure > :test(member[trait|required] > string)",
      where: "a structure member that is @required and targets a string",
    },
    ...breaksOn("any"),
  }),

  auth: clientTrait(
    "The authentication schemes that can be used, in order of preference.",
    { on: SERVICE_OR_OPERATION },
    list("AuthTraitReference", { uniqueItems: {} }),
  ),
  AuthTraitReference: string({ idRef: { selector: "[trait|authDefinition]" } }),
  optionalAuth: clientTrait("The operation can also be called with no credentials.", {
    on: OPERATION,
    ...breaksOn("remove"),
  }),
  httpBasicAuth: authScheme("The service takes HTTP Basic authentication (RFC 2617)."),
  httpDigestAuth: authScheme("The service takes HTTP Digest authentication (RFC 2617)."),
  httpBearerAuth: authScheme("The service takes a bearer token (RFC 6750)."),
  httpApiKeyAuth: authScheme(
    "The service takes an API key in a header or query parameter.",
    structure({
      name: required("NonEmptyString", "The name of the header or query parameter."),
      in: required("HttpApiKeyLocations"),
      scheme: optional("NonEmptyString", "A word to put before the key in a header."),
    }),
  ),
  HttpApiKeyLocations: enumeration(["header", "query"]),
});
