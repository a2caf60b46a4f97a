import {
  breaksOn,
  change,
  clientTrait,
  type Definition,
  ERROR,
  FIELD,
  FLAG,
  type Namespace,
  NOT_EMPTY,
  OPERATION,
  optional,
  type Place,
  required,
  SERVICE,
  STRING,
  string,
  structure,
  type TraitSettings,
  trait,
} from "../define";

/** The traits that give a member its place in a message. A member has at most one. */
export const HTTP_BINDINGS = [
  "httpLabel",
  "httpQuery",
  "httpQueryParams",
  "httpHeader",
  "httpPrefixHeaders",
  "httpPayload",
  "httpResponseCode",
];

const SCALAR = ":test(string, number, boolean, timestamp)";
const SCALARS: Place = {
  selector: `structure > member :test(> ${SCALAR}, > list > member > ${SCALAR})`,
  where: "a structure member that targets a simple value or a list of them",
};
const ONE_MEMBER: TraitSettings = { structurallyExclusive: "member" };

function binding(name: string, doc: string, settings: TraitSettings, shape?: Definition): Namespace {
  const conflicts = HTTP_BINDINGS.filter((other) => other !== name);
  return { [name]: clientTrait(doc, { conflicts, ...breaksOn("any"), ...settings }, shape) };
}

export const httpTraits = (): Namespace => ({
  http: clientTrait(
    "The method, URI and status of the operation.",
    {
      on: OPERATION,
      breakingChanges: [
        change("remove"),
        change("update", "/method"),
        change("update", "/uri"),
        change("update", "/code"),
        change("presence", "/code", "DANGER", "This is safe only if the code is 200, which is the default."),
      ],
    },
    structure({
      method: required("NonEmptyString"),
      uri: required("NonEmptyString", "A path that may have {labels}, a greedy {label+} and fixed query parameters."),
      code: optional("Integer", "The status of a response that is no error.", {
        range: { min: 100, max: 999 },
        default: 200,
      }),
    }),
  ),
  httpError: clientTrait("The HTTP status of the error.", { on: ERROR, ...breaksOn("any") }, { type: "integer" }),
  ...binding("httpLabel", "The member fills the label of the same name in the URI.", {
    on: {
      selector: `structure > member[trait|required] :test(> ${SCALAR})`,
      where: "a structure member that is @required and targets a simple value",
    },
    ...breaksOn("presence"),
  }),
  ...binding("httpQuery", "The member is the query parameter of this name.", { on: SCALARS }, string(NOT_EMPTY)),
  ...binding("httpQueryParams", "The entries of the map are query parameters.", {
    on: {
      selector: "structure > member :test(> map > member[id|member=value] > :test(string, list > member > string))",
      where: "a structure member that targets a map of strings or lists of strings",
      clientNeeds: "structure > member :test(> map > member[id|member=value] > :test(string, list))",
    },
    ...ONE_MEMBER,
  }),
  ...binding("httpHeader", "The member is the header of this name.", { on: SCALARS }, string(NOT_EMPTY)),
  ...binding(
    "httpPrefixHeaders",
    "The entries of the map are the headers whose names start with this.",
    {
      on: {
        selector: "structure > member :test(> map :not([trait|sparse]) > member[id|member=value] > string)",
        where: "a structure member that targets a map of strings that is not @sparse",
        clientNeeds: "structure > member :test(> map > member[id|member=value] > string)",
      },
      ...ONE_MEMBER,
    },
    STRING,
  ),
  ...binding("httpPayload", "The member is the whole body.", { on: FIELD, ...ONE_MEMBER, ...breaksOn("presence") }),
  ...binding("httpResponseCode", "The member is the status of the response.", {
    on: {
      selector: "structure :not([trait|input]) > member :test(> integer)",
      where: "a structure member that targets an integer, outside an @input",
      clientNeeds: "structure > member :test(> integer)",
    },
    ...ONE_MEMBER,
  }),
  httpChecksumRequired: clientTrait("Requests must carry a Content-MD5 header.", { on: OPERATION }, FLAG, {
    unstable: {},
  }),
  cors: trait(
    "The service answers cross-origin requests from browsers.",
    { on: SERVICE, ...breaksOn("remove") },
    structure({
      origin: optional("NonEmptyString", "The origin that may call.", { default: "*" }),
      origins: optional("NonEmptyStringMap", "Several origins by name, in place of `origin`."),
      maxAge: optional("Integer", "The seconds for which a browser may keep a preflight's answer.", { default: 600 }),
      additionalAllowedHeaders: optional("NonEmptyStringList", "Request headers to allow, besides the modelled ones."),
      additionalExposedHeaders: optional(
        "NonEmptyStringList",
        "Response headers to expose, besides the modelled ones.",
      ),
    }),
  ),
});
