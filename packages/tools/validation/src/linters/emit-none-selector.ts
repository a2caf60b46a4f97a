import type { Linter } from "./linter";
import { quoteSelector, readSelector } from "./selectors";
import { isOwn } from "./shapes";

export const emitNoneSelector: Linter = {
  name: "EmitNoneSelector",
  configure(settings) {
    const selector = readSelector(settings, "selector");
    return ({ model, danger }) => {
      if ([...selector.select(model)].some((shape) => isOwn(model, shape))) return;
      danger(undefined, `no shape matches the selector ${quoteSelector(selector)}`, {
        metadata: "validators",
        path: settings.path,
      });
    };
  },
};
