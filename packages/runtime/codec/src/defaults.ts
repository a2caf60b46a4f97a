import { type Member, membersOf, type Schema } from "@swage/schema";
import { atMember, SerdeError } from "./errors";
import { DEFAULT_LIMITS } from "./limits";
import { textReader } from "./text";
import { type Fields, getField, isInheritedName, setField } from "./values";

/** Makes a fresh value each time, so that changing one result changes no other. */
type Maker = () => unknown;

function defaultOf(member: Member): Maker | undefined {
  const { target, traits } = member;
  const written = traits.default;
  if (written === undefined || written === null || traits.clientOptional || target.traits.streaming) return undefined;
  if (typeof written === "object") return () => structuredClone(written);
  if (target.kind === "document") return () => written;
  const read = textReader(member, DEFAULT_LIMITS);
  if (target.kind === "blob" || target.kind === "timestamp") return () => read(`${written}`);
  const value = read(`${written}`);
  return () => value;
}

/** What to write for a member that the caller left out, if anything. An input's defaults are left to the service. */
export function defaultToWrite(structure: Schema, member: Member): unknown {
  return structure.traits.input ? undefined : defaultOf(member)?.();
}

function zeroOf(schema: Schema, within: readonly Schema[]): unknown {
  switch (schema.kind) {
    case "string":
    case "enum":
      return "";
    case "boolean":
      return false;
    case "bigInteger":
      return 0n;
    case "bigDecimal":
      return "0";
    case "blob":
      return new Uint8Array();
    case "timestamp":
      return new Date(0);
    case "document":
      return null;
    case "list":
      return [];
    case "map":
      return {};
    case "union":
      return { $unknown: ["", null] };
    case "structure": {
      const value = {};
      if (!within.includes(schema)) planCompletion(schema, false, [...within, schema])?.(value);
      return value;
    }
    default:
      return 0;
  }
}

function correctionOf({ target, traits }: Member, strict: boolean, within: readonly Schema[]): Maker | undefined {
  if (!traits.required || traits.clientOptional || target.traits.streaming) return undefined;
  if (!strict) return () => zeroOf(target, within);
  return () => {
    throw new SerdeError("a required member is missing");
  };
}

/**
 * Plans the last step of reading a structure. Absent members get their default; absent required ones get a zero
 * value (Smithy's client error correction), or are refused when `strict`. Undefined where there is nothing to do.
 */
export function planCompletion(
  structure: Schema,
  strict: boolean,
  within: readonly Schema[] = [],
): ((value: Fields) => void) | undefined {
  const steps = membersOf(structure).flatMap((member) => {
    const make = defaultOf(member) ?? correctionOf(member, strict, within);
    return make ? [{ member, name: member.name, inherited: isInheritedName(member.name), make }] : [];
  });
  if (steps.length === 0) return undefined;
  return (value) => {
    for (const step of steps) {
      if (getField(value, step.name, step.inherited) !== undefined) continue;
      try {
        setField(value, step.name, step.make());
      } catch (error) {
        throw atMember(error, step.member);
      }
    }
  };
}
