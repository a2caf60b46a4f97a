// Writes an output and tests its constraints in one walk. At anything unusual it gives up, and then the checker and the
// codec do the work again in their own ways, so this needs no paths and no messages.
import {
  type ByteWriter,
  type Encoder,
  encodeUtf8,
  type Fields,
  isFields,
  lazy,
  planCache,
  SerdeError,
  slotOf,
  type Writer,
  writeBytes,
} from "@swage/codec";
import type { JsonSettings } from "@swage/codec-json";
import {
  type AggregateSchema,
  asMember,
  elementOf,
  keyOf,
  type Member,
  membersOf,
  type Schema,
  traitOf,
} from "@swage/schema";
import { takeBody } from "#platform";
import { type Checker, expectValid, isNeeded } from "../checks/checker";
import { type Test, testOf } from "../checks/rules";
import { valueWriter } from "./json-values";

const GIVE_UP = /* @__PURE__ */ new SerdeError("left to the codec");
const COMMA = 0x2c;
const OPEN_BRACE = 0x7b;
const OPEN_BRACKET = 0x5b;

/** Refuses a value that breaks its constraints. */
export interface CheckingEncoder extends Encoder {
  /** `encode` for the whole body of a response. */
  encodeBody(schema: Schema, value: unknown): Uint8Array | string;
}

interface Step {
  readonly write: Writer;
  readonly test: Test | undefined;
}

interface Planner extends JsonSettings {
  step(member: Member): Step;
}

function giveUp(): never {
  throw GIVE_UP;
}

function put({ write, test }: Step, out: ByteWriter, value: unknown, depth: number): void {
  // The writer goes first, since a test takes only a value of the right type.
  write(out, value, depth);
  if (test !== undefined && !test(value as never)) giveUp();
}

/** Each item has a comma before it, and the first of them becomes the opening. */
function close(out: ByteWriter, start: number, opening: number): void {
  if (out.length === start) out.byte(opening);
  else out.bytes[start] = opening;
  out.byte(opening + 2);
}

function listWriter(schema: Schema, planner: Planner): Writer {
  const plan = lazy(() => planner.step(elementOf(schema)));
  return (out, value, depth) => {
    if (!Array.isArray(value)) giveUp();
    const [item, start] = [plan(), out.length];
    for (let index = 0; index < value.length; index++) {
      out.byte(COMMA);
      if (value[index] === null && schema.traits.sparse) out.ascii("null");
      else put(item, out, value[index], depth + 1);
    }
    close(out, start, OPEN_BRACKET);
  };
}

function mapWriter(schema: Schema, planner: Planner): Writer {
  const plan = lazy(() => ({ key: planner.step(keyOf(schema)), item: planner.step(elementOf(schema)) }));
  return (out, value, depth) => {
    if (!isFields(value)) giveUp();
    const { key, item } = plan();
    const start = out.length;
    for (const name of Object.keys(value)) {
      if (value[name] === undefined) continue;
      out.byte(COMMA);
      put(key, out, name, depth);
      out.byte(0x3a);
      if (value[name] === null && schema.traits.sparse) out.ascii("null");
      else put(item, out, value[name], depth + 1);
    }
    close(out, start, OPEN_BRACE);
  };
}

/** For a structure or a union. */
function membersWriter(schema: Schema, planner: Planner): Writer {
  const plan = lazy(() =>
    membersOf(schema).map((member) => {
      const { name, inherited, fallback } = slotOf(member, schema);
      const key = encodeUtf8(`,${JSON.stringify((planner.jsonName ? member.traits.jsonName : undefined) ?? name)}:`);
      const takesNull = member.target.kind === "document" || traitOf(member, "nullable");
      return { name, inherited, fallback, key, takesNull, needed: isNeeded(member), step: planner.step(member) };
    }),
  );
  const isUnion = schema.kind === "union";
  return (out, value, depth) => {
    if (!isFields(value) || depth >= planner.limits.depth || (isUnion && Object.keys(value).length !== 1)) giveUp();
    const [fields, start] = [plan(), out.length];
    for (let index = 0; index < fields.length; index++) {
      const field = fields[index];
      let item = field.inherited && !Object.hasOwn(value, field.name) ? undefined : (value as Fields)[field.name];
      if (item === undefined || item === null) {
        if (field.needed || (item === null && field.takesNull)) giveUp();
        item = field.fallback;
        if (item === undefined) continue;
      }
      out.raw(field.key);
      put(field.step, out, item, depth + 1);
    }
    if (isUnion && out.length === start) giveUp();
    close(out, start, OPEN_BRACE);
  };
}

const PLANNERS = { list: listWriter, map: mapWriter, structure: membersWriter, union: membersWriter };

/** Borrows the codecs' writer, and leaves it nothing to copy. */
function writeBody(write: Writer, value: unknown): Uint8Array | string {
  let body: Uint8Array | string = "";
  writeBytes((out) => {
    write(out, value, 0);
    body = takeBody(out);
    out.length = 0;
  }, undefined);
  return body;
}

const isDialect = (schema: Schema): boolean =>
  !!schema.traits.untagged ||
  schema.traits.discriminated !== undefined ||
  membersOf(schema).some(({ traits }) => traits.jsonUnknown);

export function checkingJsonEncoder(codec: Encoder, settings: JsonSettings, checker: Checker): CheckingEncoder {
  const aggregates = planCache(
    (schema: AggregateSchema): Writer => (isDialect(schema) ? giveUp : PLANNERS[schema.kind](schema, planner)),
  );
  const planner: Planner = {
    ...settings,
    step: (member) => ({
      write: "members" in member.target ? aggregates(member.target) : valueWriter(member.target.kind, member, settings),
      test: testOf(checker.rules(member)),
    }),
  };
  const writerOf = planCache((schema: Schema): Writer => {
    const root = planner.step(asMember(schema));
    return (out, value, depth) => put(root, out, value, depth);
  });

  function slowly(schema: Schema, value: unknown): Uint8Array {
    const bytes = codec.encode(schema, value);
    expectValid(checker, schema, value);
    return bytes;
  }

  return {
    encode(schema, value) {
      try {
        return writeBytes(writerOf(schema), value);
      } catch {
        return slowly(schema, value);
      }
    },
    encodeBody(schema, value) {
      try {
        return writeBody(writerOf(schema), value);
      } catch {
        return slowly(schema, value);
      }
    },
  };
}
