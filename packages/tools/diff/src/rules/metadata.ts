import { fieldOf } from "@swage/model";
import type { DiffRule } from "../rule";
import { kindOfChange, show } from "../values";

export const changedMetadata: DiffRule = {
  id: "ChangedMetadata",
  check({ oldModel, model, danger, warning, note }) {
    for (const key of Object.keys({ ...oldModel.metadata, ...model.metadata })) {
      const [before, after] = [fieldOf(oldModel.metadata, key), fieldOf(model.metadata, key)];
      const kind = kindOfChange(before, after);
      if (!kind) continue;
      const [old, now] = [show(before ?? null), show(after ?? null)];
      if (kind === "Add")
        note(undefined, `the metadata ${key} was added: ${now}`, { id: "AddedMetadata", metadata: key });
      else if (kind === "Remove")
        danger(undefined, `the metadata ${key} was removed: ${old}`, { id: `RemovedMetadata.${key}` });
      else warning(undefined, `the metadata ${key} changed from ${old} to ${now}`, { metadata: key });
    }
  },
};
