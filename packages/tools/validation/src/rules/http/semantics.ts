import { type EventDetails, hasTrait, isInBody, listed, membersOf, type Rule, traitText } from "@swage/model";

interface Http {
  readonly method: string;
  readonly code?: number;
}

/** What HTTP says of a method. `idempotent` is whether the trait should be there, and is left open for some. */
interface Method {
  readonly readonly: boolean;
  readonly idempotent?: boolean;
  readonly body: boolean;
}

const SAFE: Method = { readonly: true, idempotent: false, body: false };
const METHODS = new Map<string, Method>([
  ["GET", SAFE],
  ["HEAD", SAFE],
  ["TRACE", SAFE],
  ["OPTIONS", { ...SAFE, body: true }],
  ["POST", { readonly: false, body: true }],
  ["PATCH", { readonly: false, body: true }],
  ["PUT", { readonly: false, idempotent: true, body: true }],
  ["DELETE", { readonly: false, idempotent: true, body: false }],
]);

export const httpMethodSemantics: Rule = {
  id: "HttpMethodSemantics",
  check({ index, danger, warning }) {
    const at = (kind?: string): EventDetails => ({
      id: kind && `HttpMethodSemantics.${kind}`,
      trait: "http",
      path: ["method"],
    });
    for (const [operation, http] of index.uses<"operation", Http>("operation", "http")) {
      const name = http.method.toUpperCase();
      const method = METHODS.get(name);
      if (!method) continue;
      if (name !== http.method) warning(operation, `the method ${http.method} should be spelt ${name}`, at());
      if (name === "OPTIONS") warning(operation, "OPTIONS belongs to CORS, and should not be modelled", at(name));
      for (const [trait, title] of [
        ["readonly", "Readonly"],
        ["idempotent", "Idempotent"],
      ] as const) {
        const wanted = method[trait];
        if (wanted === undefined || wanted === hasTrait(operation, trait)) continue;
        warning(
          operation,
          `an operation with the method ${name} should ${wanted ? "" : "not "}have @${trait}`,
          at(`${wanted ? "Missing" : "Unnecessary"}${title}Trait`),
        );
      }
      const inBody = method.body
        ? []
        : membersOf(index.get(operation.input)).filter((member) => isInBody(member, "request"));
      if (inBody.length > 0) {
        danger(
          operation,
          `a ${name} request should have no body, but nothing binds ${listed(inBody)} to its URI or headers`,
          at("UnexpectedPayload"),
        );
      }
    }
  },
};

export const httpResponseCodeSemantics: Rule = {
  id: "HttpResponseCodeSemantics",
  check({ index, danger, warning }) {
    const at = { trait: "http", path: ["code"] };
    for (const [operation, { code = 200 }] of index.uses<"operation", Http>("operation", "http")) {
      if (code < 200 || code > 299) danger(operation, `the status of a success should be 2xx, not ${code}`, at);
      else if (code === 204 || code === 205) {
        const inBody = membersOf(index.get(operation.output)).filter((member) => isInBody(member, "response"));
        if (inBody.length > 0)
          warning(operation, `a ${code} response has no body, but the output would put ${listed(inBody)} there`, at);
      }
    }
    for (const [shape, code] of index.uses<"structure", number>("structure", "httpError")) {
      const fault = traitText(shape, "error");
      const hundreds = fault === "client" ? 4 : 5;
      if (Math.floor(code / 100) === hundreds) continue;
      danger(shape, `the status of a ${fault} error should be ${hundreds}xx, not ${code}`, {
        trait: "httpError",
        path: [],
      });
    }
  },
};

export const corsTrait: Rule = {
  id: "CorsTrait",
  check({ index, error }) {
    for (const [service, { origin, origins = {} }] of index.uses<"service", { origin?: string; origins?: object }>(
      "service",
      "cors",
    )) {
      if (origin === undefined || Object.keys(origins).length === 0) continue;
      error(service, "@cors can have `origin` or `origins`, but not both", {
        trait: "cors",
        path: ["origins"],
        atKey: true,
      });
    }
  },
};
