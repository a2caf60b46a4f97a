import { isHttpToken } from "@swage/schema";
import { clashes } from "../groups";
import type { Rule } from "../rule";
import { traitOf, traitText } from "../traits";

const trait = "httpHeader";

/** Headers that the transport, a proxy or authentication owns. */
const RESTRICTED =
  /^(authorization|connection|content-length|expect|host|max-forwards|proxy-authenticate|server|te|trailer|transfer-encoding|upgrade|user-agent|www-authenticate|x-forwarded-for)$/i;

export const httpHeaderTrait: Rule = {
  id: "HttpHeaderTrait",
  check({ index, error, danger }) {
    for (const member of index.membersWith(trait)) {
      const name = traitText(member, trait);
      if (!name) continue;
      if (RESTRICTED.test(name)) danger(member, `the header ${name} should not be bound to a member`, { trait });
      else if (!isHttpToken(name))
        danger(member, `${JSON.stringify(name)} is not a valid header name`, { trait, onLoad: "error" });
    }
    for (const shape of index.containersOf(trait)) {
      for (const [first, second] of clashes(shape.members.values(), (member) =>
        traitText(member, trait)?.toLowerCase(),
      )) {
        const message = `${second.name} conflicts with ${first.name}: both are bound to the header ${traitText(second, trait)}`;
        error(shape, message, { location: traitOf(second, trait)?.location, onLoad: "error" });
      }
    }
  },
};

export const httpPrefixHeadersTrait: Rule = {
  id: "HttpPrefixHeadersTrait",
  check({ index, error, note }) {
    for (const prefixed of index.membersWith("httpPrefixHeaders")) {
      const prefix = traitText(prefixed, "httpPrefixHeaders")?.toLowerCase();
      if (prefix === undefined) continue;
      for (const member of index.containerOf(prefixed).members.values()) {
        const name = traitText(member, trait);
        if (!name?.toLowerCase().startsWith(prefix)) continue;
        if (prefix)
          error(member, `the header ${name} conflicts with the @httpPrefixHeaders of ${prefixed.name}`, {
            trait,
            onLoad: "error",
          });
        else note(member, `the header ${name} will also be in ${prefixed.name}, which takes every header`, { trait });
      }
    }
  },
};
