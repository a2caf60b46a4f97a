import { isHttpToken } from "@swage/schema";
import { asText, fieldOf, type NodeValue } from "@swage/shapes";
import { protocolUsing } from "../http";
import type { Rule } from "../rule";
import { hasTrait } from "../traits";
import { unlessMixin } from "./labels";

export const httpMethodName: Rule = {
  id: "HttpMethodSemantics.InvalidMethod",
  check({ index, error }) {
    for (const [operation, http] of index.uses<"operation", NodeValue>("operation", "http")) {
      const method = asText(fieldOf(http, "method"));
      if (!method || isHttpToken(method)) continue;
      error(operation, "@http.method is not an HTTP method", {
        trait: "http",
        path: ["method"],
        onLoad: unlessMixin(operation),
      });
    }
  },
};

// A load only warns of the next two, since the service's other operations can still be called.

export const httpBindingsMissing: Rule = {
  id: "HttpBindingsMissing",
  check({ index, loading, error, warning }) {
    if (!loading && index.withTrait("http").length === 0) return;
    for (const service of index.ofType("service")) {
      const operations = index.operationsOf(service);
      const unbound = operations.filter((operation) => !hasTrait(operation, "http"));
      const protocol = protocolUsing("http", service, index);
      for (const operation of unbound) {
        if (protocol) error(operation, `${operation.id} has no @http, which ${protocol} needs`, { onLoad: "warning" });
        else if (unbound.length < operations.length)
          warning(operation, `${operation.id} has no @http, as other operations of ${service.id} have`);
      }
    }
  },
};

export const streamingPayload: Rule = {
  id: "StreamingTrait",
  check({ index, error }) {
    const streams = index.withTrait("streaming").flatMap(({ id }) => index.targeting(id));
    const unbound = streams.filter((member) => !hasTrait(member, "httpPayload"));
    if (unbound.length === 0) return;
    for (const service of index.ofType("service")) {
      const protocol = protocolUsing("httpPayload", service, index);
      if (!protocol) continue;
      for (const member of unbound.filter((member) => index.closureOf(service).has(index.containerOf(member)))) {
        error(member, `the stream ${member.id} has no @httpPayload, which ${protocol} needs`, { onLoad: "warning" });
      }
    }
  },
};
