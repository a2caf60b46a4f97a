import { isShapeId } from "@swage/model";
import { parseTemplate, type SelectorMatch } from "@swage/selector";
import type { Linter } from "./linter";
import { quoteSelector, readParsed, readSelector } from "./selectors";
import { isOwn } from "./shapes";

export const emitEachSelector: Linter = {
  name: "EmitEachSelector",
  configure(settings) {
    const selector = readSelector(settings, "selector");
    const template = readParsed(settings, "messageTemplate", parseTemplate);
    const trait = settings.text("bindToTrait");
    if (trait !== undefined && !isShapeId(trait)) settings.fail("bindToTrait", "must be a trait's absolute shape id");
    const plain = `the shape matches the selector ${quoteSelector(selector)}`;
    return ({ model, danger }) => {
      const matches: SelectorMatch[] = template
        ? selector.matches(model)
        : [...selector.select(model)].map((shape) => ({ shape, variables: new Map() }));
      for (const match of matches) {
        if (!isOwn(model, match.shape) || (trait !== undefined && !match.shape.traits.has(trait))) continue;
        danger(match.shape, template?.(match) ?? plain, { trait });
      }
    };
  },
};
