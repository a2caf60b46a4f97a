import type { Shape } from "@swage/shapes";
import { HTTP_BINDINGS } from "../../builtin/prelude/http";
import { listed } from "../groups";
import { isInBody } from "../http";
import type { OnLoad, Rule, RuleContext } from "../rule";
import { hasTrait, membersOf } from "../traits";
import { unlessMixin } from "./labels";

/** A payload is the whole body, so every other member needs a place of its own. */
export const httpPayload: Rule = {
  id: "HttpPayload",
  check(context) {
    for (const shape of context.index.containersOf("httpPayload")) {
      if (hasTrait(shape, "error")) checkMessage(shape, "response", "error", context);
      for (const { from, relationship } of context.index.linksTo(shape.id)) {
        if (from.type !== "operation" || !hasTrait(from, "http") || relationship === "error") continue;
        checkMessage(shape, relationship === "input" ? "request" : "response", unlessMixin(from), context);
      }
    }
  },
};

function checkMessage(
  shape: Shape,
  message: "request" | "response",
  onLoad: OnLoad,
  { error, loading }: RuleContext,
): void {
  const members = membersOf(shape);
  const payload = members.find((member) => hasTrait(member, "httpPayload"));
  // A client passes over a binding that is for the other direction.
  const unbound = members.filter((member) =>
    loading
      ? !HTTP_BINDINGS.some((trait) => hasTrait(member, trait))
      : isInBody(member, message) && !hasTrait(member, "httpPayload"),
  );
  if (!payload || unbound.length === 0) return;
  const needs = `${listed(unbound)} ${unbound.length > 1 ? "need" : "needs"} an HTTP binding for a ${message}`;
  error(shape, `${needs}, since ${payload.name} has @httpPayload and takes the whole body`, {
    location: unbound[0].location,
    onLoad,
  });
}
