import type {
  $MemberSchema,
  $SchemaRef,
  StaticOperationSchema,
  StaticSchema,
  StaticStructureSchema,
} from "@smithy/types";
import { planCache } from "@swage/codec";
import {
  type AggregateSchema,
  type MemberSchema,
  type Members,
  type Schema,
  type SimpleKind,
  s,
  type TimestampFormat,
  type Traits,
} from "@swage/schema";
import { traitsOf } from "./traits";

type StaticShape = Exclude<StaticSchema, StaticOperationSchema>;

/** The first item of a static schema. Structures and errors are the rest. */
const SIMPLE = 0;
const LIST = 1;
const MAP = 2;
const UNION = 4;

/** A number is a simple shape, or with one of these bits, a list or map of that shape. */
const LIST_BIT = 64;
const MAP_BIT = 128;
const STREAMING_BLOB = 42;
const KINDS: Record<number, SimpleKind | undefined> = {
  0: "string",
  1: "number",
  2: "boolean",
  4: "timestamp",
  5: "timestamp",
  6: "timestamp",
  7: "timestamp",
  15: "document",
  17: "bigInteger",
  19: "bigDecimal",
  21: "blob",
  42: "blob",
};
const FORMATS: Record<number, TimestampFormat | undefined> = { 5: "date-time", 6: "http-date", 7: "epoch-seconds" };

const withTraits = (schema: Schema, traits: Traits): Schema => ({ ...schema, traits: { ...schema.traits, ...traits } });

function simpleOf(code: number): Schema {
  const kind = KINDS[code];
  if (!kind) throw new TypeError(`The client has a static schema of an unknown type, ${code}`);
  const timestampFormat = FORMATS[code];
  const traits: Traits = code === STREAMING_BLOB ? { streaming: true } : timestampFormat ? { timestampFormat } : {};
  return { kind, id: `smithy.api#${kind[0].toUpperCase()}${kind.slice(1)}`, traits };
}

/**
 * Makes a function from static schemas to Swage's, with the same result for the same shape.
 * `shared` are traits for every aggregate of a kind. No member is required, so reading fills nothing in.
 */
function converter(shared: { readonly [Kind in AggregateSchema["kind"]]?: Traits }): (ref: $SchemaRef) => Schema {
  const byCode: Schema[] = [];
  const byShape = planCache(fromShape);

  function aggregate(kind: AggregateSchema["kind"], id: string, traits: Traits, members: () => Members): Schema {
    return { kind, id, traits: { ...shared[kind], ...traits }, members };
  }

  function fromCode(code: number): Schema {
    if (code < LIST_BIT) return simpleOf(code);
    const element = simpleOf(code % LIST_BIT);
    return code < MAP_BIT
      ? aggregate("list", `${element.id}List`, {}, () => ({ member: element }))
      : aggregate("map", `${element.id}Map`, {}, () => ({ key: s.string(), value: element }));
  }

  function structureMembers([, , , , names, refs]: StaticStructureSchema): Members {
    return Object.fromEntries(names.map((name, index) => [name, memberFrom(refs[index])]));
  }

  function fromShape(shape: StaticShape): Schema {
    const id = `${shape[1]}#${shape[2]}`;
    const traits = traitsOf(shape[3]);
    switch (shape[0]) {
      case SIMPLE:
        return { ...withTraits(schemaFrom(shape[4]), traits), id };
      case LIST:
        return aggregate("list", id, traits, () => ({ member: memberFrom(shape[4]) }));
      case MAP:
        return aggregate("map", id, traits, () => ({ key: memberFrom(shape[4]), value: memberFrom(shape[5]) }));
      default: {
        const kind = shape[0] === UNION || traits.streaming ? "union" : "structure";
        return aggregate(kind, id, traits, () => structureMembers(shape as StaticStructureSchema));
      }
    }
  }

  function memberFrom(ref: $SchemaRef): MemberSchema {
    const source = typeof ref === "function" ? ref() : ref;
    if (source === "unit") return { target: s.unit(), traits: {} };
    if (typeof source === "number") {
      byCode[source] ??= fromCode(source);
      return { target: byCode[source], traits: {} };
    }
    if (!Array.isArray(source)) {
      if (typeof source?.getSchema !== "function") throw new TypeError("Expected a static schema of the AWS SDK");
      return { target: schemaFrom(source.getSchema()), traits: traitsOf(source.getMergedTraits()) };
    }
    if (source.length > 2) return { target: byShape(source as StaticShape), traits: {} };
    const [inner, own] = source as $MemberSchema;
    const { target, traits } = memberFrom(inner);
    const { streaming, ...rest } = traitsOf(own);
    return { target: streaming ? withTraits(target, { streaming }) : target, traits: { ...traits, ...rest } };
  }

  function schemaFrom(ref: $SchemaRef): Schema {
    return memberFrom(ref).target;
  }

  return schemaFrom;
}

export const schemaToWrite: (ref: $SchemaRef) => Schema = /* @__PURE__ */ converter({});

/** The SDK keeps a null in any list or map that it reads, and a union that has no member. */
export const schemaToRead: (ref: $SchemaRef) => Schema = /* @__PURE__ */ converter({
  list: { sparse: true },
  map: { sparse: true },
  union: { mayBeEmpty: true },
});
