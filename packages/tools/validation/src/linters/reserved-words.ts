import type { Settings } from "../settings";
import type { Linter } from "./linter";
import { readSelector } from "./selectors";
import { isOwn, ownName } from "./shapes";
import { readTerms, termFinder } from "./words";

export const reservedWords: Linter = {
  name: "ReservedWords",
  configure(settings) {
    const groups = (settings.objects("reserved") ?? []).map((group) => ({
      words: (group.texts("words") ?? []).map((word) => wildcard(word, group)),
      findTerm: termFinder(readTerms(group, "terms")),
      selector: readSelector(group, "selector", "*"),
      reason: group.text("reason"),
    }));
    return ({ model, danger }) => {
      for (const { words, findTerm, selector, reason } of groups) {
        for (const shape of selector.select(model)) {
          const name = ownName(shape);
          const reserved = words.some((matches) => matches(name.toLowerCase())) || findTerm(name);
          if (reserved && isOwn(model, shape))
            danger(shape, `the name ${name} is reserved${reason ? `: ${reason}` : ""}`);
        }
      }
    };
  },
};

function wildcard(pattern: string, group: Settings): (name: string) => boolean {
  const [, before, word, after] =
    /^(\*?)([^*]+)(\*?)$/.exec(pattern.toLowerCase()) ??
    group.fail("words", `has ${JSON.stringify(pattern)}, which is not a word with \`*\` only at its ends`);
  if (before) return (name) => (after ? name.includes(word) : name.endsWith(word));
  return (name) => (after ? name.startsWith(word) : name === word);
}
