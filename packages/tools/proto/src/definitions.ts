import type { SourceLocation } from "@swage/model";

/** What a shape or member says to people. */
export interface Notes {
  readonly docs?: string | undefined;
  readonly deprecated?: boolean;
}

interface Named extends Notes {
  readonly package: string;
  readonly name: string;
  /** Of its shape. Google's and alloy's definitions have none. */
  readonly location?: SourceLocation;
  /** Fixed for Google's and alloy's definitions. */
  readonly file?: string;
}

/** A scalar's name, or a definition. */
export type FieldType = string | Message | Enum;

export interface Field extends Notes {
  readonly name: string;
  readonly number: number;
  readonly type: FieldType;
  readonly collection?: "list" | "map" | undefined;
}

export interface Oneof extends Notes {
  readonly name: string;
  readonly fields: readonly Field[];
}

export interface Reserved {
  /** Inclusive, in order and apart from each other. */
  readonly ranges: readonly (readonly [start: number, end: number])[];
  readonly names: readonly string[];
}

export interface Message extends Named {
  readonly kind: "message";
  /** Filled in after the message is known, since messages may refer to each other. */
  elements: readonly (Field | Oneof)[];
  readonly reserved?: Reserved;
}

export interface EnumValue extends Notes {
  readonly name: string;
  readonly number: number;
}

export interface Enum extends Named {
  readonly kind: "enum";
  values: readonly EnumValue[];
}

export interface Payload {
  readonly type: Message;
  readonly streams: boolean;
}

export interface Method extends Notes {
  readonly name: string;
  readonly request: Payload;
  readonly response: Payload;
}

export interface Service extends Named {
  readonly kind: "service";
  readonly methods: readonly Method[];
}

export type Definition = Message | Enum | Service;

export function fieldsIn(elements: Message["elements"]): Field[] {
  return elements.flatMap((element) => ("fields" in element ? element.fields : element));
}

export function referencesOf(definition: Definition): Definition[] {
  if (definition.kind === "enum") return [];
  if (definition.kind === "service")
    return definition.methods.flatMap((each) => [each.request.type, each.response.type]);
  return fieldsIn(definition.elements).flatMap(({ type }) => (typeof type === "string" ? [] : type));
}

export function groupBy<T>(items: Iterable<T>, keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
