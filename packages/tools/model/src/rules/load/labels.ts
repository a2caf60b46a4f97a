import { closest, didYouMean, MIXIN, type OperationShape } from "@swage/shapes";
import { listed } from "../groups";
import { hostPrefixOf, type Template, uriOf } from "../http";
import type { OnLoad, Rule, RuleContext } from "../rule";
import { hasTrait, isString, membersOf } from "../traits";

/** A mixin is only part of an operation, so a load leaves it to those that use it. */
export const unlessMixin = (operation: OperationShape): OnLoad => (hasTrait(operation, MIXIN) ? undefined : "error");

/** Checks that a URI or host prefix and the input name the same labels. */
function checkLabels(
  operation: OperationShape,
  { labels }: Template,
  [trait, field, binding]: readonly [trait: string, field: string, binding: string],
  { index, error }: RuleContext,
): void {
  const input = index.get(operation.input);
  if (input?.type !== "structure") return;
  const onLoad = unlessMixin(operation);
  const unused: string[] = [];
  for (const member of membersOf(input)) {
    if (!hasTrait(member, binding)) continue;
    const { name } = member;
    const label = labels.find(({ text }) => text.toLowerCase() === name.toLowerCase());
    if (label?.text !== name) unused.push(name);
    const target = index.targetOf(member);
    if (!label)
      error(member, `${name} has @${binding}, but the ${field} of ${operation.id} has no label {${name}}`, {
        trait: binding,
        onLoad,
      });
    else if (label.kind === "greedy" && target && !isString(target)) {
      error(member, `${name} fills the greedy label {${name}+}, so it must target a string`, { onLoad });
    }
  }
  const unfilled = labels.map(({ text }) => text).filter((name) => !hasTrait(input.members.get(name), binding));
  if (unfilled.length === 0) return;
  const names = listed(unfilled.map((name) => `{${name}}`));
  const subject = unfilled.length > 1 ? `the labels ${names} have` : `the label ${names} has`;
  const message = `${subject} no @${binding} member in the input of ${operation.id}${didYouMean(closest(unfilled[0], unused))}`;
  error(operation, message, { trait, path: [field], onLoad });
}

export const httpLabelTrait: Rule = {
  id: "HttpLabelTrait",
  check(context) {
    for (const [operation] of context.index.uses("operation", "http")) {
      const uri = uriOf(operation, context.index);
      if (typeof uri === "object") checkLabels(operation, uri, ["http", "uri", "httpLabel"], context);
    }
  },
};

export const hostLabelTrait: Rule = {
  id: "HostLabelTrait",
  check(context) {
    const at = { trait: "endpoint", path: ["hostPrefix"] };
    for (const [operation] of context.index.uses("operation", "endpoint")) {
      const prefix = hostPrefixOf(operation);
      if (typeof prefix !== "object") continue;
      checkLabels(operation, prefix, ["endpoint", "hostPrefix", "hostLabel"], context);
      const host = prefix.segments.map(({ kind, text }) => (kind === "literal" ? text : "abc")).join("");
      const isHost = /^[A-Za-z\d][A-Za-z\d.-]*$/.test(host) && !host.includes("..");
      if (!isHost || /[^.]{64}/.test(host)) {
        const onLoad = isHost ? undefined : unlessMixin(operation);
        context.error(operation, "@endpoint.hostPrefix is not the start of a host name", { ...at, onLoad });
      }
      if (prefix.labels.length > 0 && !host.endsWith(".")) {
        context.danger(
          operation,
          "a host prefix with labels should end in `.`, or a caller can send requests to another domain",
          at,
        );
      }
    }
  },
};
