import {
  at,
  atKey,
  atMember,
  atRoot,
  descend,
  type Fields,
  type Limits,
  lazy,
  numberCheck,
  planCache,
  planCompletion,
  SerdeError,
  setField,
  tableOf,
} from "@swage/codec";
import { type CborReader, CborScanner, cborSimpleReader } from "@swage/codec-cbor";
import { type AggregateSchema, asMember, elementOf, type Member, type Schema, type SimpleKind } from "@swage/schema";
import { type Decoder, expectOneVariant, NULL_ITEM, UNKNOWN_VARIANT } from "./decoder";

type Plan = (member: Member) => CborReader;

const ARRAY = 0x80;
const MAP = 0xa0;
const EPOCH_SECONDS_TAG = 0xc1;

function simpleReader(kind: SimpleKind, limits: Limits): CborReader {
  const read = cborSimpleReader(kind, { limits, strict: true });
  if (kind === "float") {
    const check = numberCheck(kind);
    return (cbor, depth) => check(read(cbor, depth));
  }
  if (kind !== "timestamp") return read;
  return (cbor, depth) => {
    if (cbor.peek() !== EPOCH_SECONDS_TAG) throw cbor.mismatch("a timestamp with the tag 1");
    return read(cbor, depth);
  };
}

function itemReader(collection: Schema, plan: Plan): CborReader {
  const element = elementOf(collection);
  const read = lazy(() => plan(element));
  return (cbor, depth) => {
    if (!cbor.takeNull()) return read()(cbor, depth);
    if (!collection.traits.sparse && element.target.kind !== "document") throw new SerdeError(NULL_ITEM);
    return null;
  };
}

function listReader(schema: Schema, plan: Plan): CborReader {
  const read = itemReader(schema, plan);
  return (cbor, depth) => {
    const inner = descend(depth, cbor.limits);
    const list: unknown[] = [];
    for (let left = cbor.open(ARRAY); cbor.hasNext(left); left--) {
      try {
        list.push(read(cbor, inner));
      } catch (error) {
        throw at(error, list.length);
      }
    }
    return list;
  };
}

function mapReader(schema: Schema, plan: Plan): CborReader {
  const read = itemReader(schema, plan);
  return (cbor, depth) => {
    const inner = descend(depth, cbor.limits);
    const map: Fields = {};
    for (let left = cbor.open(MAP); cbor.hasNext(left); left--) {
      const key = cbor.key();
      try {
        setField(map, key, read(cbor, inner));
      } catch (error) {
        throw atKey(error, schema, key);
      }
    }
    return map;
  };
}

/** For a structure or a union. */
function membersReader(schema: Schema, plan: Plan): CborReader {
  const fields = lazy(() => tableOf(schema, (member) => ({ member, read: plan(member) })));
  const complete = planCompletion(schema, false);
  const isUnion = schema.kind === "union";
  return (cbor, depth) => {
    const inner = descend(depth, cbor.limits);
    const result: Fields = {};
    for (let left = cbor.open(MAP); cbor.hasNext(left); left--) {
      const key = cbor.key();
      const field = fields().get(key);
      if ((isUnion || field?.member.target.kind !== "document") && cbor.takeNull()) continue;
      if (!field && isUnion && key !== "__type") throw new SerdeError(UNKNOWN_VARIANT);
      try {
        if (field) setField(result, key, field.read(cbor, inner));
        else cbor.skip(inner);
      } catch (error) {
        throw field ? atMember(error, field.member) : error;
      }
    }
    if (isUnion) expectOneVariant(result);
    else complete?.(result);
    return result;
  };
}

const PLANNERS = { list: listReader, map: mapReader, structure: membersReader, union: membersReader };

export function cborDecoder(limits: Limits): Decoder {
  const aggregates = planCache((schema: AggregateSchema) => PLANNERS[schema.kind](schema, plan));
  const plan: Plan = ({ target }) => ("members" in target ? aggregates(target) : simpleReader(target.kind, limits));
  return {
    decode(schema, bytes) {
      try {
        const cbor = new CborScanner(bytes, limits);
        const value = plan(asMember(schema))(cbor, 0);
        cbor.finish();
        return value;
      } catch (error) {
        throw atRoot(error, schema);
      }
    },
    vouches: () => false,
  };
}
