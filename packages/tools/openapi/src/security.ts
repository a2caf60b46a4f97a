import { asText, fieldOf, type NodeObject, type NodeValue, type OperationShape, traitName } from "@swage/model";
import type { Context } from "./context";
import { sortedObject, unlessEmpty } from "./json";
import { traitsOfKind } from "./protocols";
import { hasTrait, textsIn, traitOf } from "./traits";

type Describe = (trait: NodeValue, context: Context) => NodeObject;

const http =
  (scheme: string): Describe =>
  (_, { exact }) => ({
    type: "http",
    description: `HTTP ${scheme} authentication`,
    // Case means nothing in a scheme, but many tools know only the lower.
    scheme: exact ? scheme.toLowerCase() : scheme,
  });

const sigv4: Describe = () => ({
  type: "apiKey",
  description: "AWS Signature Version 4 authentication",
  name: "Authorization",
  in: "header",
  "x-amazon-apigateway-authtype": "awsSigv4",
});

const apiKey: Describe = (trait, { exact }) => {
  const [name = "", place = "", scheme] = ["name", "in", "scheme"].map((key) => asText(fieldOf(trait, key)));
  const where = place === "query" ? `${exact ? "" : " "}query string parameter` : place;
  const description = `API key authentication via the '${name}' ${where}`;
  const key = { type: "apiKey", description, name, in: place };
  if (scheme === undefined) return key;
  if (!exact) return { ...key, type: "http", scheme };
  // An `http` scheme is always in the Authorization header, and may not name one.
  if (name.toLowerCase() === "authorization") return { type: "http", description, scheme };
  return { ...key, description: `${description}, whose value is '${scheme}', a space and the key` };
};

/** In the order that the reference lists them. */
const SCHEMES: Readonly<Record<string, Describe>> = {
  "smithy.api#httpBasicAuth": /* @__PURE__ */ http("Basic"),
  "smithy.api#httpBearerAuth": /* @__PURE__ */ http("Bearer"),
  "smithy.api#httpDigestAuth": /* @__PURE__ */ http("Digest"),
  "aws.auth#sigv4": sigv4,
  "smithy.api#httpApiKeyAuth": apiKey,
};

const keyOf = (id: string): string => id.replace("#", ".");

/** The ids of the schemes that an operation, or else the service, takes. The preferred one is first. */
function schemesOf(operation: OperationShape | undefined, { model, service }: Context): string[] {
  const listed = (operation && traitOf(operation, "auth")) ?? traitOf(service, "auth");
  return listed
    ? textsIn(listed).filter((id) => service.traits.has(id))
    : traitsOfKind(model, service, "authDefinition");
}

/** The `security` of an operation, where it is not the service's, or else of the service. */
export function requirementsOf(operation: OperationShape | undefined, context: Context): NodeObject[] | undefined {
  const { exact } = context;
  const ids = schemesOf(operation, context);
  const described = exact ? ids.filter((id) => id in SCHEMES) : Object.keys(SCHEMES).filter((id) => ids.includes(id));
  const requirements = described.map((id): NodeObject => ({ [keyOf(id)]: [] }));
  if (!operation) return unlessEmpty(requirements);
  if (hasTrait(operation, "auth") && ids.length === 0) return [];
  if (exact && hasTrait(operation, "optionalAuth") && ids.length > 0) return [...requirements, {}];
  if (`${ids.sort()}` === `${schemesOf(undefined, context).sort()}`) return undefined;
  return exact ? requirements : unlessEmpty(requirements);
}

/** Takes the document's requirements, since a scheme that none names is left out. */
export function securitySchemesOf(requirements: readonly NodeValue[], context: Context): NodeObject {
  const { model, service, settings, report } = context;
  const entries: [string, NodeObject][] = [];
  for (const id of traitsOfKind(model, service, "authDefinition")) {
    if (!(id in SCHEMES)) report.warn("AuthScheme", service, `OpenAPI cannot describe the scheme ${traitName(id)}`);
    else if (settings.keepUnusedComponents || requirements.some((each) => fieldOf(each, keyOf(id)))) {
      entries.push([keyOf(id), SCHEMES[id](traitOf(service, id) ?? null, context)]);
    }
  }
  return sortedObject(entries);
}
