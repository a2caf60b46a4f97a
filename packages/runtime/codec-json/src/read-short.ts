// On a short text, such as an event, `JSON.parse` spends more on starting and on interning strings than on parsing.
// These readers go from the bytes to the value. They know only the usual: no null, no unknown variant and no fault.
import {
  descend,
  encodeUtf8,
  type Fields,
  isBytes,
  lazy,
  MemberTable,
  plainObjects,
  planCache,
  planCompletion,
  setField,
} from "@swage/codec";
import { type AggregateSchema, asMember, elementOf, type Member, type Schema } from "@swage/schema";
import { type Planner, wireName } from "./planner";
import { ShortScanner, UNUSUAL } from "./short-scanner";

type ShortReader = (json: ShortScanner, depth: number) => unknown;

interface ShortPlanner {
  readonly general: Planner;
  reader(member: Member): ShortReader;
}

interface Field {
  readonly name: string;
  readonly read: ShortReader;
}

const SHORT_BYTES = 2048;
/** After a text that was not for these readers, so many more of its shape go straight to the general ones. */
const REST_AFTER_MISS = 32;

function fieldsOf(schema: Schema, planner: ShortPlanner): MemberTable<Field> {
  return new MemberTable(
    schema,
    (member) => ({ name: member.name, read: planner.reader(member) }),
    (name) => encodeUtf8(JSON.stringify(name)),
    (member) => wireName(member, planner.general),
  );
}

function listReader(schema: Schema, planner: ShortPlanner): ShortReader {
  const plan = lazy(() => planner.reader(elementOf(schema)));
  return (json, depth) => {
    const inner = descend(depth, planner.general.limits);
    const read = plan();
    const result: unknown[] = [];
    for (let more = json.open(false); more; more = json.hasNext(false)) result.push(read(json, inner));
    return result;
  };
}

function mapReader(schema: Schema, planner: ShortPlanner): ShortReader {
  const plan = lazy(() => planner.reader(elementOf(schema)));
  return (json, depth) => {
    const inner = descend(depth, planner.general.limits);
    const read = plan();
    const result: Fields = {};
    for (let more = json.open(true); more; more = json.hasNext(true)) setField(result, json.key(), read(json, inner));
    return result;
  };
}

function structureReader(schema: Schema, planner: ShortPlanner): ShortReader {
  const plan = lazy(() => ({ fields: fieldsOf(schema, planner), complete: planCompletion(schema, false) }));
  const Result = plainObjects();
  return (json, depth) => {
    const inner = descend(depth, planner.general.limits);
    const { fields, complete } = plan();
    const result = new Result();
    for (let more = json.open(true); more; more = json.hasNext(true)) {
      const field = json.member(fields);
      if (field === undefined) json.skip();
      else setField(result, field.name, field.read(json, inner));
    }
    complete?.(result);
    return result;
  };
}

function unionReader(schema: Schema, planner: ShortPlanner): ShortReader {
  const plan = lazy(() => fieldsOf(schema, planner));
  const Result = plainObjects();
  return (json, depth) => {
    const inner = descend(depth, planner.general.limits);
    const field = json.open(true) ? json.member(plan()) : undefined;
    if (field === undefined) throw UNUSUAL;
    const result = new Result();
    setField(result, field.name, field.read(json, inner));
    if (json.hasNext(true)) throw UNUSUAL;
    return result;
  };
}

const PLANNERS = { list: listReader, map: mapReader, structure: structureReader, union: unionReader };

const readString: ShortReader = (json) => json.string();

function simpleReader(member: Member, general: Planner): ShortReader {
  if (member.target.kind === "string" || member.target.kind === "enum") return readString;
  const read = general.reader(member);
  return (json, depth) => read(json.scalar(), depth);
}

/** Plans a decoding that gives what `general` would, or else undefined. `general` is not strict and has no dialect. */
export function shortDecoder(general: Planner): (schema: Schema, bytes: Uint8Array) => unknown {
  const readers = planCache((schema: AggregateSchema) => PLANNERS[schema.kind](schema, planner));
  const planner: ShortPlanner = {
    general,
    reader: (member) => ("members" in member.target ? readers(member.target) : simpleReader(member, general)),
  };
  const rootOf = planCache((schema: Schema) => ({ read: planner.reader(asMember(schema)), resting: 0 }));
  return (schema, bytes) => {
    if (!isBytes(bytes) || bytes.length > SHORT_BYTES) return undefined;
    const root = rootOf(schema);
    if (root.resting > 0) {
      root.resting--;
      return undefined;
    }
    try {
      const json = new ShortScanner(bytes);
      const value = root.read(json, 0);
      if (json.peek() < 0) return value;
    } catch {
      // The general reader meets the same fault, if it is one.
    }
    root.resting = REST_AFTER_MISS;
    return undefined;
  };
}
