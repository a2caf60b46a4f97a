import { atRoot, expectString, lazy, mismatch, numberCheck, planCache } from "@swage/codec";
import {
  type JsonDialect,
  type JsonReader,
  type JsonSettings,
  jsonSimpleReader,
  readJsonText,
} from "@swage/codec-json";
import {
  type AggregateSchema,
  asMember,
  INTEGER_BITS,
  type Member,
  type Schema,
  type SimpleKind,
  traitOf,
} from "@swage/schema";
import { decodeBody } from "#platform";
import type { Checker } from "../checks/checker";
import { testOf } from "../checks/rules";
import type { Decoder } from "./decoder";
import { aggregateReader, type StrictPlanner, type Verdict } from "./json-aggregate";
import { parseBase64, timestampParser } from "./text";

export interface JsonStyle extends Omit<JsonSettings, "strict"> {
  readonly dialect?: JsonDialect | undefined;
  readonly offsets?: boolean | undefined;
}

function simpleReader(kind: SimpleKind, member: Member, style: JsonStyle): JsonReader {
  if (kind === "blob") return (node) => parseBase64(expectString(node));
  const format = (style.timestampFormatTrait && traitOf(member, "timestampFormat")) || style.timestampFormat;
  if (kind === "timestamp" && format !== "epoch-seconds") {
    const parse = timestampParser(format, style.offsets);
    return (node) => parse(expectString(node));
  }
  const read = jsonSimpleReader(kind, member, { ...style, strict: true });
  if (kind === "float") {
    const check = numberCheck(kind);
    return (node, depth) => check(read(node, depth));
  }
  if ((kind === "bigInteger" || kind === "bigDecimal") && style.bigNumbers === "string") {
    return (node, depth) => {
      if (typeof node !== "string") throw mismatch("a number as a string", node);
      return read(node, depth);
    };
  }
  if (INTEGER_BITS[kind] >= 32)
    return (node, depth) => (typeof node === "number" && (node | 0) === node ? node | 0 : read(node, depth));
  return read;
}

/** A `strict` planner is for trying the members of an untagged union: its readers throw for a missing member. */
function createPlanner(style: JsonStyle, checker: Checker, verdict: Verdict, strict: boolean): StrictPlanner {
  const aggregates = planCache((schema: AggregateSchema): JsonReader => {
    const read = style.dialect?.reader(schema, planner);
    if (!read) return aggregateReader(schema, planner);
    // A dialect's readers are the client's, which let an unknown variant through.
    return (node, depth) => {
      verdict.valid = false;
      return read(node, depth);
    };
  });
  const planner: StrictPlanner = {
    ...style,
    dialect: style.dialect,
    strict,
    verdict,
    bareReader: (member) =>
      "members" in member.target ? aggregates(member.target) : simpleReader(member.target.kind, member, style),
    test: (member) => testOf(checker.rules(member)),
    reader(member) {
      const [read, test] = [planner.bareReader(member), planner.test(member)];
      if (!test) return read;
      return (node, depth) => {
        const value = read(node, depth);
        verdict.valid &&= test(value as never);
        return value;
      };
    },
    writer() {
      throw new TypeError("This planner only reads");
    },
    strictTwin: lazy(() => (strict ? planner : createPlanner(style, checker, verdict, true))),
  };
  return planner;
}

/** Tests each value against its constraints as it reads it, so that a valid input is walked once. */
export function jsonDecoder(style: JsonStyle, checker: Checker): Decoder {
  const verdict: Verdict = { valid: true };
  const planner = createPlanner(style, checker, verdict, false);
  const readerOf = planCache((schema: Schema) => planner.reader(asMember(schema)));
  return {
    decode(schema, bytes) {
      try {
        verdict.valid = true;
        return readJsonText(decodeBody(bytes), readerOf(schema), planner);
      } catch (error) {
        throw atRoot(error, schema);
      }
    },
    vouches: () => verdict.valid,
  };
}
