import { nameOf } from "@swage/model";
import { changesOf } from "../differences";
import type { DiffRule } from "../rule";
import { without } from "../values";

export const changedInputOrOutput: DiffRule = {
  id: "ChangedOperation",
  check({ changed, error }) {
    for (const { before, after } of changesOf(changed, "operation")) {
      for (const [label, side] of [
        ["Input", "input"],
        ["Output", "output"],
      ] as const) {
        const [old, now] = [before[side], after[side]];
        if (old === now) continue;
        error(after, `the ${side} changed from ${old} to ${now}`, {
          id: `ChangedOperation${label}.From.${old}.To.${now}`,
        });
      }
    }
  },
};

export const changedErrors: DiffRule = {
  id: "ChangedErrors",
  check({ changed, warning }) {
    for (const { before, after } of changesOf(changed, "operation", "service")) {
      if (before.type !== after.type) continue;
      const idOf = (verb: string, error: string): string =>
        after.type === "service" ? `${verb}ServiceError` : `${verb}OperationError.${nameOf(error)}`;
      for (const error of without(after.errors, before.errors)) {
        const message = `the error ${error} was added to the ${after.type}. That is safe if only new kinds of request can cause it`;
        warning(after, message, { id: idOf("Added", error) });
      }
      for (const error of without(before.errors, after.errors)) {
        warning(after, `the error ${error} was removed from the ${after.type}`, { id: idOf("Removed", error) });
      }
    }
  },
};
