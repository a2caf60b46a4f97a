import { asText, definitionOf, fieldOf, isObject, type NodeObject, type NodeValue } from "@swage/model";
import type { Context } from "./context";
import { type Holder, textOf, textsIn, traitOf } from "./traits";

function deprecationOf(holder: Holder, { settings }: Context): string {
  const trait = traitOf(holder, "deprecated");
  const [since, message] = [asText(fieldOf(trait, "since")), asText(fieldOf(trait, "message"))];
  if (!trait || (settings.disableDefaultDeprecatedMessage && (since ?? message) === undefined)) return "";
  const subject = "input" in holder ? "operation" : "shape";
  const when = since === undefined ? "" : ` since ${since}`;
  return `This ${subject} is deprecated${when}${message === undefined ? "." : `: ${message}`}`;
}

/** The documentation, and after it what `@deprecated` says. */
export function descriptionOf(holder: Holder, context: Context): string | undefined {
  return `${textOf(holder, "documentation") ?? ""}\n${deprecationOf(holder, context)}`.trim() || undefined;
}

/** OpenAPI has room for one link: the first that the `externalDocs` setting names. */
export function externalDocsOf(holder: Holder, { settings, exact }: Context): NodeObject | undefined {
  const links = traitOf(holder, "externalDocumentation");
  if (!isObject(links)) return undefined;
  const titles = Object.keys(links);
  const preferred = settings.externalDocs.flatMap((wanted) =>
    titles.filter((title) => title.toLowerCase() === wanted.toLowerCase()),
  );
  const [description] = exact ? [...preferred, ...titles] : preferred;
  return description === undefined ? undefined : { description, url: links[description] };
}

export function tagsOf(holder: Holder, { settings: { tags, supportedTags } }: Context): string[] {
  return tags ? textsIn(traitOf(holder, "tags")).filter((tag) => supportedTags?.includes(tag) ?? true) : [];
}

/** The `x-` properties that a shape's traits give. */
export function extensionsOf(holder: Holder, { model, exact, protocol }: Context): NodeObject {
  const entries: [string, NodeValue][] = [];
  for (const [id, { value }] of holder.traits) {
    const definition = definitionOf(model, id);
    const extension = definition && traitOf(definition, "smithy.openapi#specificationExtension");
    if (extension) entries.push([asText(fieldOf(extension, "as")) ?? `x-${id.replace(/[.#]/g, "-")}`, value]);
  }
  const listed = (exact || protocol.alloy) && traitOf(holder, "alloy.openapi#openapiExtensions");
  return { ...Object.fromEntries(entries), ...(isObject(listed) && listed) };
}
