import type { Linter } from "./linter";
import { fieldsOf, ownName, ownShapes } from "./shapes";
import { camelWords } from "./words";

export const abbreviationName: Linter = {
  name: "AbbreviationName",
  configure(settings) {
    const allowed = new Set(settings.texts("allowedAbbreviations")?.map((word) => word.toLowerCase()));
    const mend = (word: string): string =>
      /[A-Z].*[A-Z]/.test(word) && !allowed.has(word.toLowerCase()) ? word[0] + word.slice(1).toLowerCase() : word;
    return ({ model, danger }) => {
      for (const shape of ownShapes(model).flatMap((shape) => [shape, ...fieldsOf(shape)])) {
        const name = ownName(shape);
        const mended = camelWords(name).map(mend).join("");
        if (mended !== name) danger(shape, `${name} has an abbreviation in capitals: write ${mended}`);
      }
    };
  },
};
