import { nameOf } from "@swage/model";
import { graphOf } from "@swage/selector";
import { changesOf } from "../differences";
import type { DiffRule } from "../rule";

export const serviceRename: DiffRule = {
  id: "ServiceRename",
  check({ changed, oldModel, error }) {
    for (const { before, after } of changesOf(changed, "service")) {
      const ids = [...new Set([...before.rename.keys(), ...after.rename.keys()])];
      const renamed = ids.filter((id) => before.rename.get(id) !== after.rename.get(id));
      if (renamed.length === 0) continue;
      const used = new Set([...graphOf(oldModel).closure([before])].map(({ id }) => id));
      for (const id of renamed.filter((id) => before.rename.has(id) || used.has(id))) {
        const [old, now] = [before, after].map(({ rename }) => rename.get(id) ?? nameOf(id));
        error(after, `the service's name for ${id} changed from ${old} to ${now}`);
      }
    }
  },
};
