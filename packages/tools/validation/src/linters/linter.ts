import type { RuleContext } from "@swage/model";
import type { Settings } from "../settings";

/** A rule that runs only where the metadata `validators` names it. */
export interface Linter {
  /** Its name there, and the default id of its events. */
  readonly name: string;
  /** Reads its `configuration`, and returns the check. Throws a `SettingError` for a bad setting. */
  configure(configuration: Settings): (context: RuleContext) => void;
}
