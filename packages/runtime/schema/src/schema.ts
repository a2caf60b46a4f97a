import type { OperationTraits, ServiceTraits, Traits } from "./traits";

interface Shape<Out, In> {
  /** The absolute shape id, such as `example.weather#City`. */
  readonly id: string;
  readonly traits: Traits;
  /** Carries the value's types. Never set. */
  readonly "~types"?: { readonly output: Out; readonly input: In };
}

/** `number` is for sources that state no width: it takes any number and keeps every digit of an integer. */
export type NumberKind = "byte" | "short" | "integer" | "intEnum" | "long" | "float" | "double" | "number";
export type SimpleKind =
  NumberKind | "bigInteger" | "bigDecimal" | "boolean" | "string" | "enum" | "blob" | "timestamp" | "document";

export interface SimpleSchema<Out = unknown, In = Out> extends Shape<Out, In> {
  readonly kind: SimpleKind;
  /** The known values of an enum or intEnum. */
  readonly values?: readonly (string | number)[];
}

/** A list has the member `member`; a map has `key` and `value`. Read them with `membersOf`. */
export interface AggregateSchema<Out = unknown, In = Out> extends Shape<Out, In> {
  readonly kind: "list" | "map" | "structure" | "union";
  readonly members: () => Members;
}

/** Inert data that describes a value: `Out` as it is read, `In` as it may be written. */
export type Schema<Out = unknown, In = Out> = SimpleSchema<Out, In> | AggregateSchema<Out, In>;

/** A schema as the target of a member that has traits of its own. */
export interface MemberSchema<Target extends Schema = Schema, T extends Traits = Traits> {
  readonly target: Target;
  readonly traits: T;
}

export type Members = { readonly [name: string]: Schema | MemberSchema };

/** A protocol, auth scheme or extension. Schemas only refer to these; the client runs them. */
export interface Behaviour<Role extends string> {
  readonly role: Role;
  readonly name: string;
}

export interface OperationSchema<
  In = unknown,
  Out = unknown,
  T extends OperationTraits = OperationTraits,
  Served = unknown,
> {
  readonly kind: "operation";
  readonly id: string;
  readonly traits: T;
  readonly input: AggregateSchema<unknown, In>;
  readonly output: AggregateSchema<Out, unknown>;
  readonly errors: readonly AggregateSchema[];
  readonly extensions: readonly Behaviour<"extension">[];
  /** Carries how the types differ for a server's handler. Never set. */
  readonly "~served"?: Served;
}

export type Operations = { readonly [name: string]: OperationSchema };

export interface ServiceSchema<
  Ops extends Operations = Operations,
  T extends ServiceTraits = ServiceTraits,
  Methods = unknown,
> {
  readonly kind: "service";
  readonly id: string;
  readonly version: string;
  readonly traits: T;
  readonly operations: Ops;
  /** Errors that every operation can return. */
  readonly errors: readonly AggregateSchema[];
  readonly protocol: Behaviour<"protocol"> | undefined;
  /** In order of preference. */
  readonly auth: readonly Behaviour<"auth">[];
  readonly extensions: readonly Behaviour<"extension">[];
  /** Carries a type for `MethodsOf`. Never set. */
  readonly "~methods"?: Methods;
}
