import type {
  ElementOf,
  InputOf,
  OutputOf,
  StreamingInput,
  StreamingOutput,
  StructureOf,
  UnionOf,
  Unit,
} from "./infer";
import type {
  AggregateSchema,
  Behaviour,
  MemberSchema,
  Members,
  OperationSchema,
  Operations,
  Schema,
  ServiceSchema,
  SimpleKind,
  SimpleSchema,
} from "./schema";
import type { Document, OperationTraits, ReadonlyDocument, ServiceTraits, Traits } from "./traits";

/** A function defers a reference until first use, which lets schemas be recursive. */
type Lazy<T> = T | (() => T);
type Element = Schema | MemberSchema;
type MapMembers<V> = { readonly key?: Element; readonly value: V };
type NoTraits = Record<never, never>;
type SimpleBuilder<Out, In = Out> = (id?: string, traits?: Traits) => SimpleSchema<Out, In>;

const force = <T extends object>(lazy: Lazy<T>): T => (typeof lazy === "function" ? lazy() : lazy);

function simple<Out, In = Out>(kind: SimpleKind): SimpleBuilder<Out, In> {
  return (id = `smithy.api#${kind.charAt(0).toUpperCase()}${kind.slice(1)}`, traits = {}) => ({ kind, id, traits });
}

const string = /* @__PURE__ */ simple<string>("string");
const anyBlob = /* @__PURE__ */ simple("blob");

function blob(id: string, traits: Traits & { streaming: true }): SimpleSchema<StreamingOutput, StreamingInput>;
function blob(id?: string, traits?: Traits): SimpleSchema<Uint8Array>;
function blob(id?: string, traits?: Traits): SimpleSchema {
  return anyBlob(id, traits);
}

function enumOf<const V extends string>(
  id: string,
  values: readonly V[],
  traits: Traits = {},
): SimpleSchema<V | (string & {})> {
  return { kind: "enum", id, traits, values };
}

function intEnum<const V extends number>(
  id: string,
  values: readonly V[],
  traits: Traits = {},
): SimpleSchema<V | (number & {})> {
  return { kind: "intEnum", id, traits, values };
}

function list<M extends Element, const T extends Traits = NoTraits>(
  id: string,
  member: Lazy<M>,
  traits?: T,
): AggregateSchema<ElementOf<M, T, "output">[], readonly ElementOf<M, T, "input">[]>;
/** States the output and input types in place of inferring them. */
function list<Out, In>(id: string, member: Lazy<Element>, traits?: Traits): AggregateSchema<Out, In>;
function list(id: string, member: Lazy<Element>, traits: Traits = {}): AggregateSchema {
  return { kind: "list", id, traits, members: () => ({ member: force(member) }) };
}

function map<M extends Element, const T extends Traits = NoTraits>(
  id: string,
  members: Lazy<MapMembers<M>>,
  traits?: T,
): AggregateSchema<Record<string, ElementOf<M, T, "output">>, Readonly<Record<string, ElementOf<M, T, "input">>>>;
/** States the output and input types in place of inferring them. */
function map<Out, In>(id: string, members: Lazy<MapMembers<Element>>, traits?: Traits): AggregateSchema<Out, In>;
function map(id: string, members: Lazy<MapMembers<Element>>, traits: Traits = {}): AggregateSchema {
  return { kind: "map", id, traits, members: () => ({ key: string(), ...force(members) }) };
}

function structure<M extends Members>(
  id: string,
  members: Lazy<M>,
  traits?: Traits,
): AggregateSchema<StructureOf<M, "output">, StructureOf<M, "input">>;
/** States the output and input types in place of inferring them. */
function structure<Out, In>(id: string, members: Lazy<Members>, traits?: Traits): AggregateSchema<Out, In>;
function structure(id: string, members: Lazy<Members>, traits: Traits = {}): AggregateSchema {
  return { kind: "structure", id, traits, members: () => force(members) };
}

function union<M extends Members, const T extends Traits = NoTraits>(
  id: string,
  members: Lazy<M>,
  traits?: T,
): AggregateSchema<UnionOf<M, T, "output">, UnionOf<M, T, "input">>;
/** States the output and input types in place of inferring them. */
function union<Out, In>(id: string, members: Lazy<Members>, traits?: Traits): AggregateSchema<Out, In>;
function union(id: string, members: Lazy<Members>, traits: Traits = {}): AggregateSchema {
  return { kind: "union", id, traits, members: () => force(members) };
}

const UNIT: AggregateSchema<Unit> = { kind: "structure", id: "smithy.api#Unit", traits: {}, members: () => ({}) };

/** Whether a schema is Smithy's Unit: no value at all, as against an empty structure. */
export const isUnit = (schema: Schema): boolean => schema.id === UNIT.id;

function member<S extends Schema, const T extends Traits>(target: S, traits: T): MemberSchema<S, T> {
  return { target, traits };
}

function required<S extends Schema, const T extends Traits = NoTraits>(
  target: S,
  traits?: T,
): MemberSchema<S, T & { required: true }> {
  return { target, traits: { required: true, ...(traits as T) } };
}

interface OperationDefinition<In, Out, T> {
  readonly input?: In;
  readonly output?: Out;
  readonly errors?: readonly AggregateSchema[];
  readonly extensions?: readonly Behaviour<"extension">[];
  readonly traits?: T;
}

/** A handler's types. Generated code states in their place the members that are `filled` in for it or `omissible`. */
type Served<Input, Output> = { input: Input; output: Output; filled?: never; omissible?: never };

function operation<
  In extends AggregateSchema = AggregateSchema<Unit>,
  Out extends AggregateSchema = AggregateSchema<NoTraits>,
  const T extends OperationTraits = NoTraits,
>(
  id: string,
  definition: OperationDefinition<In, Out, T> = {},
): OperationSchema<InputOf<In>, OutputOf<Out>, T, Served<OutputOf<In>, InputOf<Out>>> {
  const { input = UNIT, output = UNIT, errors = [], extensions = [], traits = {} } = definition;
  const schema: OperationSchema = { kind: "operation", id, traits, input, output, errors, extensions };
  return schema as never;
}

interface ServiceDefinition<Ops, T> {
  readonly version?: string;
  readonly protocol?: Behaviour<"protocol">;
  readonly auth?: readonly Behaviour<"auth">[];
  readonly extensions?: readonly Behaviour<"extension">[];
  readonly errors?: readonly AggregateSchema[];
  readonly operations?: Ops;
  readonly traits?: T;
}

function service<Ops extends Operations = NoTraits, const T extends ServiceTraits = NoTraits>(
  id: string,
  definition: ServiceDefinition<Ops, T>,
): ServiceSchema<Ops, T> {
  const { version = "", protocol, auth = [], extensions = [], errors = [], operations = {}, traits = {} } = definition;
  return {
    kind: "service",
    id,
    version,
    traits: traits as T,
    operations: operations as Ops,
    errors,
    protocol,
    auth,
    extensions,
  };
}

function withOperations<Ops extends Operations, T extends ServiceTraits, Methods = unknown>(
  base: ServiceSchema<Operations, T>,
  operations: Ops,
): ServiceSchema<Ops, T, Methods> {
  return { ...base, operations } as ServiceSchema<Ops, T, Methods>;
}

/** Builders for every Smithy shape. They only make data: nothing is planned or registered. */
export const s = {
  string,
  blob,
  boolean: /* @__PURE__ */ simple<boolean>("boolean"),
  byte: /* @__PURE__ */ simple<number>("byte"),
  short: /* @__PURE__ */ simple<number>("short"),
  integer: /* @__PURE__ */ simple<number>("integer"),
  long: /* @__PURE__ */ simple<number | bigint>("long"),
  float: /* @__PURE__ */ simple<number>("float"),
  double: /* @__PURE__ */ simple<number>("double"),
  bigInteger: /* @__PURE__ */ simple<bigint, bigint | number>("bigInteger"),
  bigDecimal: /* @__PURE__ */ simple<string, string | number | bigint>("bigDecimal"),
  timestamp: /* @__PURE__ */ simple<Date>("timestamp"),
  document: /* @__PURE__ */ simple<Document, ReadonlyDocument>("document"),
  enum: enumOf,
  intEnum,
  unit: (): AggregateSchema<Unit> => UNIT,
  list,
  map,
  structure,
  union,
  /** Gives a member traits of its own. */
  member,
  /** A member with the `required` trait. */
  required,
  operation,
  service,
  /** The same service with these operations. */
  withOperations,
};
