import type { Limits, Writer } from "@swage/codec";
import { type AggregateSchema, type Member, type Schema, type TimestampFormat, traitOf } from "@swage/schema";

/** Turns a parsed node into a value. `depth` counts the containers around it. */
export type Reader = (node: unknown, depth: number) => unknown;

export interface Settings {
  readonly jsonName: boolean;
  readonly timestampFormat: TimestampFormat;
  readonly timestampFormatTrait: boolean;
  readonly bigNumbers: "number" | "string";
  readonly strict: boolean;
  readonly limits: Limits;
}

/** Plans the shapes that a protocol encodes in a way of its own. Undefined leaves a shape to the usual rules. */
export interface Dialect {
  reader(schema: AggregateSchema, planner: Planner): Reader | undefined;
  writer(schema: AggregateSchema, planner: Planner): Writer | undefined;
  isNullable(member: Member): boolean;
}

export interface Planner extends Settings {
  readonly dialect: Dialect | undefined;
  reader(member: Member): Reader;
  writer(member: Member): Writer;
  /** The planner with the same settings and `strict` on. Its readers leave the parsed tree as it was. */
  strictTwin(): Planner;
}

export function wireName(member: Member, settings: Settings): string {
  return (settings.jsonName ? member.traits.jsonName : undefined) ?? member.name;
}

export function timestampFormatOf(member: Member, settings: Settings): TimestampFormat {
  return (settings.timestampFormatTrait ? traitOf(member, "timestampFormat") : undefined) ?? settings.timestampFormat;
}

/** Whether null is a value of this member, as against a way to leave it out. */
export function keepsNull(member: Member, container: Schema, planner: Planner): boolean {
  return container.traits.sparse ?? (member.target.kind === "document" || planner.dialect?.isNullable(member) === true);
}
