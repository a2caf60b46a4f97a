import { fieldOf, type RuleContext } from "@swage/model";
import { SettingError, Settings } from "./settings";

/** Reads each entry of a list in the metadata. One that is wrong is reported and left out. */
export function readEntries<Entry>(
  { model, error }: Pick<RuleContext, "model" | "error">,
  key: string,
  read: (settings: Settings) => Entry,
): Entry[] {
  const entries = fieldOf(model.metadata, key);
  if (entries === undefined) return [];
  if (!Array.isArray(entries)) {
    error(undefined, `the metadata ${key} must be an array of objects`, { metadata: key, path: [] });
    return [];
  }
  return entries.flatMap((entry, index) => {
    try {
      return [read(new Settings(entry, [index]))];
    } catch (fault) {
      if (!(fault instanceof SettingError)) throw fault;
      error(undefined, `in the metadata ${key}: ${fault.message}`, { metadata: key, path: fault.path });
      return [];
    }
  });
}
