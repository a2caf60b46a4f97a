import type { Model } from "@swage/model";
import type { Components } from "./components";
import type { Names } from "./names";
import type { Protocol } from "./protocols";
import type { Report } from "./report";
import type { Scope } from "./scope";
import type { Settings } from "./settings";

/** What every part of one conversion shares. */
export interface Context extends Scope {
  readonly model: Model;
  readonly protocol: Protocol;
  readonly settings: Settings;
  /** The `wireAccurate` setting: where the reference's document is untrue or invalid, follow the wire. */
  readonly exact: boolean;
  /** Whether the version is 3.1, whose schemas are JSON Schema 2020-12. */
  readonly modern: boolean;
  readonly names: Names;
  readonly components: Components;
  readonly report: Report;
}
