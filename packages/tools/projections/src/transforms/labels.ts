import { asList } from "@swage/model";
import type { Settings } from "@swage/validation";
import { setOf } from "../arguments";
import { mapHolders, mapShapes, withMetadata, withTrait } from "../edit/map";
import type { Step, Transform } from "../transform";

const TAGS = "smithy.api#tags";

function filterTags(args: Settings, keepNamed: boolean): Step {
  const named = setOf(args, "tags");
  return (model) =>
    mapShapes(model, (shape) =>
      mapHolders(shape, (holder) => {
        const tags = asList(holder.traits.get(TAGS)?.value);
        const kept = tags.filter((tag) => named.has(tag as string) === keepNamed);
        return kept.length < tags.length ? withTrait(holder, TAGS, kept) : holder;
      }),
    );
}

function filterMetadata(args: Settings, keepNamed: boolean): Step {
  const named = setOf(args, "keys");
  return (model) =>
    withMetadata(
      model,
      Object.fromEntries(Object.entries(model.metadata).filter(([key]) => named.has(key) === keepNamed)),
    );
}

export const excludeTags: Transform = {
  help: "Takes these tags off every shape",
  args: ["tags"],
  plan: (args) => filterTags(args, false),
};
export const includeTags: Transform = {
  help: "Takes all other tags off every shape",
  args: ["tags"],
  plan: (args) => filterTags(args, true),
};
export const excludeMetadata: Transform = {
  help: "Removes these metadata keys",
  args: ["keys"],
  plan: (args) => filterMetadata(args, false),
};
export const includeMetadata: Transform = {
  help: "Keeps only these metadata keys",
  args: ["keys"],
  plan: (args) => filterMetadata(args, true),
};
