import type { MemberShape, Shape, SourceLocation } from "@swage/shapes";
import type { Severity, ValuePath } from "../events";
import type { Model } from "../model";

/** What can have traits. */
export type Holder = Shape | MemberShape;

export interface EventDetails {
  /** The event's whole id, where it is not the rule's. */
  readonly id?: string | undefined;
  /** Points the event at this trait of the shape, by absolute id. */
  readonly trait?: string | undefined;
  /** Points the event at this key of the model's metadata. */
  readonly metadata?: string | undefined;
  /** Leads on into the value of `trait` or `metadata`. */
  readonly path?: ValuePath | undefined;
  /** Points the event at the last key of `path`, and not at its value. */
  readonly atKey?: true | undefined;
  /** Points the event anywhere else. */
  readonly location?: SourceLocation | undefined;
  /** @internal What `loadModel` makes of the event. Without this it says nothing. */
  readonly onLoad?: "error" | "warning" | undefined;
}

type Reporter = (shape: Holder | undefined, message: string, details?: EventDetails) => void;

export interface RuleContext {
  readonly model: Model;
  report(severity: Exclude<Severity, "SUPPRESSED">, ...event: Parameters<Reporter>): void;
  readonly error: Reporter;
  readonly danger: Reporter;
  readonly warning: Reporter;
  readonly note: Reporter;
}

export interface Rule<Context = RuleContext> {
  /** The id of its events. */
  readonly id: string;
  /**
   * @internal Validation stops after a stage that finds an ERROR. The default is the last, whose rules can count on
   * every target to exist, and on every trait to be in its place with a value of its shape.
   */
  readonly stage?: "references" | "traits";
  check(context: Context): void;
}
