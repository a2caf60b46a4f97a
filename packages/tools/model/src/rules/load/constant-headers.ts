import { type BoundHeader, checkConstantHeaders } from "@swage/schema";
import { asText, fieldOf, isObject } from "@swage/shapes";
import type { Rule } from "../rule";
import { membersOf, traitText, traitValue } from "../traits";

const trait = "swage.api#httpConstantRequestHeaders";

/** Checks constant headers, alone and beside the inputs of the operations that send them. */
export const constantHeaders: Rule = {
  id: "HttpConstantRequestHeaders",
  check({ index, report }) {
    for (const owner of index.withTrait(trait)) {
      const value = traitValue(owner, trait);
      if (!isObject(value) || "members" in owner || "target" in owner || owner.type === "resource") continue;
      const headers = Object.entries(value).flatMap(([name, header]) => {
        const value = asText(fieldOf(header, "value"));
        return value === undefined ? [] : [[name, { value }] as const];
      });
      const senders = owner.type === "service" ? index.operationsOf(owner) : [owner];
      const bound = senders
        .flatMap(({ input }) => membersOf(index.get(input)))
        .map(
          (member): BoundHeader => ({
            member: member.id,
            header: traitText(member, "httpHeader"),
            prefix: traitText(member, "httpPrefixHeaders"),
          }),
        );
      for (const { severity, message } of checkConstantHeaders(Object.fromEntries(headers), bound)) {
        report(severity === "error" ? "ERROR" : "WARNING", owner, message, { trait, onLoad: severity });
      }
    }
  },
};
