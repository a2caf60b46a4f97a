import { asList, fieldOf, type NodeValue } from "@swage/model";
import { type AnyShape, compactJson, traitValue, typeOf } from "@swage/selector";
import type { DiffRule } from "../rule";

import { becameEnum } from "./shapes";

const trait = "smithy.api#enum";

const textOf = (entry: NodeValue, key: string): string => compactJson(fieldOf(entry, key) ?? null);

/** From each value to its name, in order. Undefined for a shape that is no enum of strings. */
function valuesOf(shape: AnyShape): Map<string, string> | undefined {
  const entries = traitValue(shape, trait);
  if (entries === undefined) return undefined;
  return new Map(asList(entries).map((entry) => [textOf(entry, "value"), textOf(entry, "name")]));
}

export const changedEnumTrait: DiffRule = {
  id: "ChangedEnumTrait",
  check({ changed, report }) {
    for (const { before, after } of changed) {
      const [old, now] = [valuesOf(before), valuesOf(after)];
      if (!old || !now || (typeOf(before) !== typeOf(after) && !becameEnum(before, after))) continue;
      const emit = (kind: string, index: number, message: string): void =>
        report(kind === "Appended" ? "NOTE" : "ERROR", after, message, {
          id: `ChangedEnumTrait.${kind}.${index}`,
          trait,
        });
      let kept = 0;
      for (const [index, [value, name]] of [...old].entries()) {
        if (!now.has(value)) emit("Removed", index, `the value ${value} was removed`);
        else {
          kept++;
          if (now.get(value) !== name)
            emit("NameChanged", index, `the name of ${value} changed from ${name} to ${now.get(value)}`);
        }
      }
      for (const [index, value] of [...now.keys()].entries()) {
        if (old.has(value)) kept--;
        else if (kept > 0)
          emit("OrderChanged", index, `the value ${value} was put before older ones, which changes their ordinals`);
        else emit("Appended", index, `the value ${value} was added`);
      }
    }
  },
};
