import type { Settings } from "../settings";

/** Cuts a name before each capital that starts a word: `GetXMLFile2` gives `Get`, `XML` and `File2`. */
export function camelWords(name: string): string[] {
  return name.split(/(?<![A-Z])(?=[A-Z])|(?=[A-Z][a-z])/);
}

/** In lower case with a space on both sides of each word. Digits and underscores end a word too. */
function spaced(name: string): string {
  return ` ${(name.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g) ?? []).join(" ").toLowerCase()} `;
}

/** Reads search terms, each of one or more words. */
export function readTerms(settings: Settings, key: string): string[] {
  const terms = settings.texts(key) ?? [];
  const bad = terms.find((term) => !/^[\p{L}\p{Nd}]+(?: [\p{L}\p{Nd}]+)*$/u.test(term));
  if (bad !== undefined)
    settings.fail(key, `has ${JSON.stringify(bad)}, which is not words with one space between each two`);
  return terms;
}

/** Finds the first term that a name holds, as whole words or run together into one. */
export function termFinder(terms: readonly string[]): (name: string) => string | undefined {
  const forms = terms.map((term) => [term, term.replaceAll(" ", "")].map((form) => ` ${form.toLowerCase()} `));
  return (name) => {
    const words = spaced(name);
    return terms[forms.findIndex(([apart, joined]) => words.includes(apart) || words.includes(joined))];
  };
}

/** Reads an object from a word to those to use in its place. */
export function readAlternatives(settings: Settings, key: string): Map<string, string[]> {
  const object = settings.object(key);
  return new Map(Object.keys(object.value ?? {}).map((word) => [word, object.texts(word) ?? []]));
}

/** Whether the built-in terms apply beside the `given` number of the user's. */
export function usesDefaults(settings: Settings, given: number): boolean {
  if (!settings.flag("excludeDefaults")) return true;
  return given === 0 && settings.fail("excludeDefaults", "leaves nothing to look for without `terms`");
}
