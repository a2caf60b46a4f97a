import { asList, type DataShape, fieldOf, type NodeObject, type NodeValue, parseJson } from "@swage/model";
import type { Context } from "../context";
import { descriptionOf, extensionsOf, externalDocsOf } from "../docs";
import { defined, unlessEmpty } from "../json";
import { type Holder, hasTrait, textOf, traitOf } from "../traits";
import { wireValue } from "./values";

/** The default of a shape or member whose values are those of `shape`. */
export function defaultOf(holder: Holder, shape: DataShape, context: Context): NodeValue | undefined {
  const value = context.settings.disableDefaultValues ? undefined : traitOf(holder, "default");
  if (!context.exact || value === undefined) return value;
  // In a model, null says that there is no default.
  return value === null ? undefined : wireValue(value, shape, context);
}

function parseOrKeep(text: string): NodeValue {
  try {
    return parseJson(text, "");
  } catch {
    return text;
  }
}

/** What alloy's `@dataExamples` gives: 3.0 has room for one. */
function samplesOf(holder: Holder, shape: DataShape, context: Context): NodeObject {
  const samples = asList(traitOf(holder, "alloy#dataExamples")).map((sample) => {
    const [modelled, text] = [fieldOf(sample, "smithy"), fieldOf(sample, "string")];
    if (typeof text === "string") return shape.type === "string" ? text : parseOrKeep(text);
    return modelled === undefined ? (fieldOf(sample, "json") ?? null) : wireValue(modelled, shape, context);
  });
  return defined(context.modern ? { examples: unlessEmpty(samples) } : { example: samples[0] });
}

/** The keywords that say something about a value, and refuse none. */
export function annotationsOf(holder: Holder, shape: DataShape, context: Context): NodeObject {
  if (holder.traits.size === 0) return {};
  return {
    ...defined({
      title: textOf(holder, "title"),
      description: descriptionOf(holder, context),
      default: defaultOf(holder, shape, context),
      deprecated: hasTrait(holder, "deprecated") || undefined,
      externalDocs: externalDocsOf(holder, context),
    }),
    ...((context.exact || context.protocol.alloy) && samplesOf(holder, shape, context)),
    ...extensionsOf(holder, context),
  };
}
