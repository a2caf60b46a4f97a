import type { Members, OperationSchema, Schema, ServiceSchema } from "./schema";

/** The type of a value as Swage gives it out: of a schema, or an operation's output. */
export type OutputOf<S> =
  S extends OperationSchema<unknown, infer Out> ? Out : S extends Schema<infer Out, unknown> ? Out : never;

/** The type of a value as Swage takes it: of a schema, or an operation's input. */
export type InputOf<S> =
  S extends OperationSchema<infer In, unknown> ? In : S extends Schema<unknown, infer In> ? In : never;

type MethodName<Name> = Name extends string ? (string extends Name ? string : Uncapitalize<Name>) : never;
type Renamed<Ops> = { readonly [Name in keyof Ops as MethodName<Name>]: Ops[Name] };

/**
 * A service's operations by the names of their methods. TypeScript keeps a property's docs and place through a mapped
 * type only if its key stays the same, so a generated service states this type. One that was given other operations
 * since does not use it.
 */
export type MethodsOf<S extends ServiceSchema> = S extends { readonly "~methods"?: infer Stated }
  ? [keyof Stated, MethodName<keyof S["operations"]>] extends [MethodName<keyof S["operations"]>, keyof Stated]
    ? Stated
    : Renamed<S["operations"]>
  : never;

type BodySource = Uint8Array | string | Blob | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array | string>;

/** A streaming blob to send. A function is called once per attempt, so the request can be retried. */
export type StreamingInput = BodySource | (() => BodySource | Promise<BodySource>);

/** A streaming blob as received. It can be read once. */
export interface StreamingOutput extends AsyncIterable<Uint8Array> {
  transformToString(encoding?: string): Promise<string>;
  transformToByteArray(): Promise<Uint8Array>;
  transformToWebStream(): ReadableStream<Uint8Array>;
}

export type Unit = Record<string, never>;

/** Exactly one of the variants, or one that is newer than the model. Every key can be read without narrowing. */
export type OneOf<Variants> = Exclusive<Variants & { $unknown: [name: string, value: unknown] }>;

type Exclusive<V> = { [K in keyof V]: Flat<Pick<V, K> & { [Other in Exclude<keyof V, K>]?: Absent<Other> }> }[keyof V];
/** To TypeScript, an object that leaves out `toString` or `constructor` still has one. */
type Absent<Key> = Key extends keyof typeof Object.prototype ? (typeof Object.prototype)[Key] : never;
type Flat<T> = { [K in keyof T]: T[K] } & {};

export type Side = "input" | "output";
type TargetOf<M> = M extends { readonly target: infer Target } ? Target : M;
type TraitsOf<M> = M extends { readonly target: unknown; readonly traits: infer T } ? T : unknown;

export type ValueOf<M, S extends Side> =
  | (S extends "input" ? InputOf<TargetOf<M>> : OutputOf<TargetOf<M>>)
  | (TraitsOf<M> extends { nullable: true } ? null : never);

export type ElementOf<M, T, S extends Side> = T extends { sparse: true } ? ValueOf<M, S> | null : ValueOf<M, S>;

type Defaulted = { default: NonNullable<unknown> };
type AlwaysThere<T, S extends Side> = S extends "input"
  ? T extends Defaulted | { idempotencyToken: true } | { clientOptional: true }
    ? false
    : T extends { required: true }
      ? true
      : false
  : T extends { clientOptional: true }
    ? false
    : T extends { required: true } | Defaulted
      ? true
      : false;

type PresentKeys<M, S extends Side> = {
  [K in keyof M]: AlwaysThere<TraitsOf<M[K]>, S> extends true ? K : never;
}[keyof M];

export type StructureOf<M extends Members, S extends Side> = Flat<
  { -readonly [K in PresentKeys<M, S>]: ValueOf<M[K], S> } & {
    -readonly [K in Exclude<keyof M, PresentKeys<M, S>>]?: ValueOf<M[K], S> | (S extends "input" ? undefined : never);
  }
>;

type VariantsOf<M extends Members, S extends Side> = OneOf<{ -readonly [K in keyof M]: ValueOf<M[K], S> }>;

export type UnionOf<M extends Members, T, S extends Side> = T extends { streaming: true }
  ? AsyncIterable<VariantsOf<M, S>>
  : VariantsOf<M, S>;
