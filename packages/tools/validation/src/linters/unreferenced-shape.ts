import { connectedShapes, graphOf } from "@swage/selector";
import type { Linter } from "./linter";
import { quoteSelector, readSelector } from "./selectors";
import { ownShapes } from "./shapes";

export const unreferencedShape: Linter = {
  name: "UnreferencedShape",
  configure(settings) {
    const roots = readSelector(settings, "rootShapeSelector", "service");
    const unknown = Object.keys(settings.value ?? {}).find((key) => key !== "rootShapeSelector");
    if (unknown !== undefined) settings.fail(unknown, "is unknown: the only setting is `rootShapeSelector`");
    return ({ model, note }) => {
      const shapes = ownShapes(model);
      const definitions = shapes.filter(
        ({ traits }) => traits.has("smithy.api#trait") || traits.has("smithy.api#metadata"),
      );
      const connected = connectedShapes(graphOf(model), [...roots.select(model), ...definitions]);
      for (const shape of shapes) {
        if (!connected.has(shape)) note(shape, `no shape that matches ${quoteSelector(roots)} leads to this one`);
      }
    };
  },
};
