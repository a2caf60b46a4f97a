import { asText, fieldOf, nameOf, type OperationShape } from "@swage/model";
import type { Context } from "../context";
import { traitOf } from "../traits";

/** Where an operation stands in the document. */
export interface Route {
  readonly operation: OperationShape;
  readonly path: string;
  /** In lower case. Undefined where OpenAPI does not have it. */
  readonly method: string | undefined;
  /** The names of the path's parameters, by the names of their members. */
  readonly labels: ReadonlyMap<string, string>;
  /** The query parameters that the URI pattern fixes, where `path` does not have them. */
  readonly literals: ReadonlyMap<string, string>;
}

const METHODS = ["get", "put", "post", "delete", "options", "head", "patch", "trace"];
const LABEL = /\{(\w+)(\+?)\}/g;

/** The route as the model spells it. */
function routeOf(operation: OperationShape, context: Context): Route | undefined {
  const { protocol, service, names, settings, report } = context;
  const http = protocol.rpc
    ? { method: "POST", uri: `/service/${nameOf(service.id)}/operation/${names.inService(operation)}` }
    : traitOf(operation, "http");
  const [verb, path] = [asText(fieldOf(http, "method")), asText(fieldOf(http, "uri"))];
  if (verb === undefined || path === undefined) {
    return void report.warn("Operation", operation, "The operation is left out, since it has no @http trait");
  }
  const method = METHODS.find((method) => method === verb.toLowerCase());
  if (!method) report.warn("Operation", operation, `The operation is left out, since OpenAPI has no ${verb} method`);
  if (path.includes("+}")) {
    const message = `OpenAPI cannot say that a label takes several segments, as one in ${path} does`;
    if (settings.forbidGreedyLabels)
      report.refuse("GreedyLabel", operation, `${message} ("forbidGreedyLabels" is set)`);
    else report.warn("GreedyLabel", operation, message);
  }
  const labels = [...path.matchAll(LABEL)].map(([, name, plus]): [string, string] => [
    name,
    settings.removeGreedyParameterSuffix ? name : name + plus,
  ]);
  return { operation, path, method, labels: new Map(labels), literals: new Map() };
}

/** OpenAPI's paths have no query, and those that differ only in the names of labels must be one. */
function normalize(route: Route, spellings: Map<string, Route>, { protocol }: Context): Route {
  const [, whole, query = ""] = /^([^?]*)(?:\?(.*))?$/s.exec(route.path) as RegExpExecArray;
  // alloy reads a pattern as a list of segments, so a trailing slash is not sent.
  const template = protocol.alloy ? whole.replace(/(?!^)\/$/, "") : whole;
  const path = template.replace(LABEL, (_, name) => `{${route.labels.get(name)}}`);
  const key = path.replace(LABEL, "{$2}");
  if (!spellings.has(key)) spellings.set(key, { ...route, path });
  const first = spellings.get(key) as Route;
  const names = [...first.labels.values()];
  const labels = new Map([...route.labels.keys()].map((member, index) => [member, names[index]]));
  return { ...route, path: first.path, labels, literals: new Map(new URLSearchParams(query.replaceAll("+", "%2B"))) };
}

/** A path has room for one operation of each method. The others get a fragment, which is never sent. */
function separate(routes: readonly Route[], { names, report }: Context): Route[] {
  const owners = new Map<string, Route>();
  const specificity = ({ literals, operation }: Route): number =>
    literals.size + +`${fieldOf(traitOf(operation, "http"), "uri")}`.includes("+}");
  return [...routes]
    .sort((a, b) => specificity(a) - specificity(b))
    .map((route) => {
      const place = `${route.method?.toUpperCase()} ${route.path}`;
      const owner = owners.get(place);
      if (!owner) return owners.set(place, route).get(place) as Route;
      const path = `${route.path}#${names.inService(route.operation)}`;
      const message = `OpenAPI cannot tell it from ${owner.operation.id}, which is also ${place}, so it is under ${path}`;
      report.warn("SharedPath", route.operation, message);
      return { ...route, path };
    });
}

export function routesOf(context: Context): Route[] {
  const routes = context.operations.flatMap((operation) => routeOf(operation, context) ?? []);
  if (!context.exact) return routes;
  const spellings = new Map<string, Route>();
  const normal = routes.filter(({ method }) => method).map((route) => normalize(route, spellings, context));
  return separate(normal, context);
}
