import type { Shape } from "@swage/shapes";
import type { Report } from "../report";
import type { Catalog } from "./catalog";
import type { TraitTable } from "./traits";

export interface BuildContext {
  readonly catalog: Catalog;
  /** The shapes so far, which include the mixins of the one in hand. */
  readonly built: ReadonlyMap<string, Shape>;
  readonly traits: TraitTable;
  readonly report: Report;
}
