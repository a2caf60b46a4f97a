import { asList, fieldOf, isShapeId, PRELUDE } from "@swage/model";
import { type AnyShape, parseSelector, type Selector, SelectorSyntaxError } from "@swage/selector";
import type { Settings } from "@swage/validation";

export const setOf = (args: Settings, key: string): Set<string> => new Set(args.texts(key));

export function shapeIdIn(args: Settings, key: string, id: string): string {
  return isShapeId(id) ? id : args.fail(key, `has "${id}", which is not an absolute shape id`);
}

/** A name with no namespace is the prelude's. */
export function traitIdIn(args: Settings, key: string, name: string): string {
  return shapeIdIn(args, key, name.includes("#") ? name : `${PRELUDE}#${name}`);
}

export function selectorOf(args: Settings): Selector {
  try {
    return parseSelector(args.requiredText("selector"));
  } catch (error) {
    if (!(error instanceof SelectorSyntaxError)) throw error;
    return args.fail("selector", `is not valid: ${error.reason}`);
  }
}

/** An object of strings by shape id, which may not be empty. */
export function byShapeId(
  args: Settings,
  key: string,
  check: (entries: Settings, id: string) => string,
): Map<string, string> {
  const entries = args.object(key);
  const ids = Object.keys(fieldOf(args.value, key) ?? {});
  if (ids.length === 0) args.fail(key, "must name at least one shape");
  return new Map(ids.map((id) => [shapeIdIn(args, key, id), check(entries, id)]));
}

/** Whether a shape has any of the tags under `key`. */
export function taggedWith(args: Settings, key: string): (shape: AnyShape) => boolean {
  const tags = setOf(args, key);
  return ({ traits }) => asList(traits.get("smithy.api#tags")?.value).some((tag) => tags.has(tag as string));
}
