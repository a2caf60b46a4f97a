import { asList, fieldOf, type Model, type NodeObject, type NodeValue, type ValidationEvent } from "@swage/model";
import { matchesEventId, Settings, suppressionMatcher } from "@swage/validation";
import { setOf } from "../arguments";
import { mapHolders, mapShapes, withMetadata, withTrait } from "../edit/map";
import type { Transform, TransformContext } from "../transform";

const SUPPRESS = "smithy.api#suppress";

function allowedBy(args: Settings, subject: string): (value: NodeValue | undefined) => boolean {
  const [allowed, denied] = [setOf(args, `${subject}AllowList`), setOf(args, `${subject}DenyList`)];
  if (allowed.size > 0 && denied.size > 0)
    args.fail(`${subject}DenyList`, `cannot stand beside \`${subject}AllowList\``);
  return (value) => (allowed.size > 0 ? allowed.has(value as string) : !denied.has(value as string));
}

/** The suppressed events of the original model, but for those of validators that the projection has lost. */
function stillSuppressed(model: Model, { original, events }: TransformContext): ValidationEvent[] {
  const validators = ({ metadata }: Model): unknown[] =>
    asList(fieldOf(metadata, "validators")).map((each) => fieldOf(each, "id") ?? fieldOf(each, "name"));
  const lost = validators(original).filter((id) => !validators(model).includes(id));
  return events.filter(({ severity, id }) => severity === "SUPPRESSED" && !lost.includes(id));
}

export const filterSuppressions: Transform = {
  help: "Removes suppressions by event id or namespace, or those that suppress nothing",
  args: [
    "removeUnused",
    "removeReasons",
    "eventIdAllowList",
    "eventIdDenyList",
    "namespaceAllowList",
    "namespaceDenyList",
  ],
  plan(args) {
    const [removeUnused, removeReasons] = [args.flag("removeUnused"), args.flag("removeReasons")];
    const [allowsId, allowsNamespace] = [allowedBy(args, "eventId"), allowedBy(args, "namespace")];
    return (model, context) => {
      const events = stillSuppressed(model, context);
      const isUsed = (matches: (event: ValidationEvent) => boolean): boolean => !removeUnused || events.some(matches);
      const filtered = mapShapes(model, (shape) =>
        mapHolders(shape, (holder) => {
          const ids = holder.traits.get(SUPPRESS)?.value;
          if (!Array.isArray(ids)) return holder;
          const kept = ids.filter(
            (id) => allowsId(id) && isUsed((event) => event.shapeId === holder.id && matchesEventId(id, event)),
          );
          return kept.length > 0 && kept.length === ids.length
            ? holder
            : withTrait(holder, SUPPRESS, kept.length > 0 ? kept : undefined);
        }),
      );
      const { suppressions: given, ...metadata } = model.metadata;
      if (asList(given).length === 0) return filtered;
      const suppressions = (given as NodeObject[])
        .filter(
          (entry) =>
            allowsId(entry.id) && allowsNamespace(entry.namespace) && isUsed(suppressionMatcher(new Settings(entry))),
        )
        .map((entry) =>
          Object.fromEntries(Object.entries(entry).filter(([key]) => !removeReasons || key !== "reason")),
        );
      return withMetadata(filtered, suppressions.length > 0 ? { ...metadata, suppressions } : metadata);
    };
  },
};
