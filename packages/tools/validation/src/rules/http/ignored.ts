import { hasTrait, listed, membersOf, type Rule, type RuleContext } from "@swage/model";

/** Where each binding has an effect, and the name of that place in the event's id. */
const PLACES: readonly (readonly [place: string, relationships: readonly string[], traits: readonly string[]])[] = [
  ["Input", ["input"], ["httpLabel", "httpQuery", "httpQueryParams"]],
  ["Output", ["output"], ["httpResponseCode"]],
  ["TopLevel", ["input", "output", "error"], ["httpHeader", "httpPrefixHeaders", "httpPayload"]],
];

/** Warns of each member with a trait whose structure is used in some other way than the trait needs. */
function warnIfIgnored(
  trait: string,
  relationships: readonly string[],
  id: string | undefined,
  { index, warning }: RuleContext,
): void {
  for (const container of index.containersOf(trait)) {
    const links = index.linksTo(container.id).filter(({ relationship }) => !relationships.includes(relationship));
    const members = index.targeting(container.id);
    if (links.length + members.length === 0 || hasTrait(container, "mixin")) continue;
    const uses = [
      ...members.map(({ id }) => `the target of ${id}`),
      ...links.map(({ from, relationship }) => `the ${relationship} of ${from.id}`),
    ];
    for (const member of membersOf(container).filter((each) => hasTrait(each, trait))) {
      warning(member, `@${trait} is ignored where ${container.id} is ${listed(uses)}`, { id, trait });
    }
  }
}

export const httpBindingTraitIgnored: Rule = {
  id: "HttpBindingTraitIgnored",
  check(context) {
    for (const [place, relationships, traits] of PLACES) {
      for (const trait of traits) warnIfIgnored(trait, relationships, `HttpBindingTraitIgnored.${place}`, context);
    }
  },
};

export const idempotencyTokenIgnored: Rule = {
  id: "IdempotencyTokenIgnored",
  check: (context) => warnIfIgnored("idempotencyToken", ["input"], undefined, context),
};

export const httpQueryParamsTrait: Rule = {
  id: "HttpQueryParamsTrait",
  check({ index, note }) {
    for (const member of index.membersWith("httpQueryParams")) {
      const container = index.containerOf(member);
      const named = membersOf(container).filter((each) => hasTrait(each, "httpQuery"));
      if (named.length > 0)
        note(container, `${member.name} takes every query parameter, also those of ${listed(named)}`);
    }
  },
};
