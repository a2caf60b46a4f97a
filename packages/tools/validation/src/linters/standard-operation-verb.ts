import { nameOf } from "@swage/model";
import type { Linter } from "./linter";
import { ownOperations } from "./shapes";
import { camelWords, readAlternatives } from "./words";

export const standardOperationVerb: Linter = {
  name: "StandardOperationVerb",
  configure(settings) {
    const verbs = settings.texts("verbs") ?? [];
    const prefixes = settings.texts("prefixes") ?? [];
    const alternatives = readAlternatives(settings, "suggestAlternatives");
    if (verbs.length === 0 && alternatives.size === 0)
      settings.fail("verbs", "or `suggestAlternatives` must have an entry");
    return ({ model, danger }) => {
      for (const operation of ownOperations(model)) {
        const [first, second] = camelWords(nameOf(operation.id));
        const verb = prefixes.includes(first) ? second : first;
        if (verb === undefined) danger(operation, `the name has the prefix ${first}, and no verb after it`);
        else if (alternatives.has(verb) || !verbs.includes(verb)) {
          const better = alternatives.get(verb) ?? verbs;
          danger(
            operation,
            `${verb} is not a standard verb${better.length > 0 ? `. Use one of ${better.join(", ")}` : ""}`,
          );
        }
      }
    };
  },
};
