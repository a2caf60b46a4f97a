import type { Holder, SourceLocation } from "@swage/shapes";
import type { Severity, ValuePath } from "../events";
import type { Model } from "../model";
import type { Origin } from "../origin";
import type { ModelIndex } from "./model-index";

/** What `loadModel` makes of an event. It says nothing of one that has none. */
export type OnLoad = "error" | "warning" | undefined;

export interface EventDetails {
  /** The event's whole id, where it is not the rule's. */
  readonly id?: string | undefined;
  /** Points the event at this trait of the shape: an absolute id, or a name in the prelude. */
  readonly trait?: string | undefined;
  /** Points the event at this key of the model's metadata. */
  readonly metadata?: string | undefined;
  /** Leads on into the value of `trait` or `metadata`. */
  readonly path?: ValuePath | undefined;
  /** Points the event at the last key of `path`, and not at its value. */
  readonly atKey?: true | undefined;
  /** Points the event at where the shape names the one with this id, as its target, input or the like. */
  readonly reference?: string | undefined;
  /** Points the event anywhere else. */
  readonly location?: SourceLocation | undefined;
  /** @internal */
  readonly onLoad?: OnLoad;
}

type Reporter = (shape: Holder | undefined, message: string, details?: EventDetails) => void;

export interface RuleContext {
  readonly model: Model;
  /** The model's own shapes and members that a selector yields, sorted by id. */
  select(selector: string): Holder[];
  report(severity: Exclude<Severity, "SUPPRESSED">, ...event: Parameters<Reporter>): void;
  readonly error: Reporter;
  readonly danger: Reporter;
  readonly warning: Reporter;
  readonly note: Reporter;
  /** @internal */
  readonly index: ModelIndex;
  /** @internal Absent for a model that was made in memory. */
  readonly origin: Origin | undefined;
  /** @internal Only events with `onLoad` will be kept, so other work can be left out. */
  readonly loading: boolean;
}

export interface Rule {
  /** The id of its events. */
  readonly id: string;
  /**
   * @internal Validation stops after a stage that finds an ERROR. The default is the last, whose rules can count on
   * every target to exist, and on every trait to be in its place with a value of its shape. A load has no stages.
   */
  readonly stage?: "syntax" | "references" | "traits";
  check(context: RuleContext): void;
}
