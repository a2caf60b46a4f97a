import { asText, fieldOf, hasTrait, type Rule, type Shape, traitName, traitValue } from "@swage/model";

/** The end of a message, from the value of @deprecated. */
function adviceOf(shape: Shape): string {
  const [message, since] = ["message", "since"].map((key) => asText(fieldOf(traitValue(shape, "deprecated"), key)));
  return `${since ? ` since ${since}` : ""}${message ? `: ${message}` : ""}`;
}

/** Lifecycle and collection operations are not reported. */
const REPORTED = /^(resource|operation|identifier|property|input|output|error|mixin)$/;

export const deprecatedShape: Rule = {
  id: "DeprecatedShape",
  stage: "references",
  check({ index, warning }) {
    for (const shape of index.withTrait("deprecated")) {
      if ("target" in shape) continue;
      const links = index.linksTo(shape.id).filter(({ relationship }) => REPORTED.test(relationship));
      for (const user of [...index.targeting(shape.id), ...links.map(({ from }) => from)]) {
        warning(user, `${shape.id} is deprecated${adviceOf(shape)}`, {
          id: `DeprecatedShape.${shape.id}`,
          reference: shape.id,
        });
      }
    }
  },
};

export const deprecatedTrait: Rule = {
  id: "DeprecatedTrait",
  check({ index, warning }) {
    for (const [trait, holders] of index.holders) {
      const definition = index.get(trait);
      // Loading reports @enum, and only in the version of Smithy that deprecates it.
      if (!definition || !hasTrait(definition, "deprecated") || trait === "smithy.api#enum") continue;
      for (const holder of holders)
        warning(holder, `${traitName(trait)} is deprecated${adviceOf(definition)}`, { trait });
    }
  },
};

export const unstableTrait: Rule = {
  id: "UnstableTrait",
  check({ index, warning }) {
    for (const [trait, holders] of index.holders) {
      if (!hasTrait(index.get(trait), "unstable")) continue;
      for (const holder of holders)
        warning(holder, `${traitName(trait)} is unstable, and may change`, { id: `UnstableTrait.${trait}`, trait });
    }
  },
};
