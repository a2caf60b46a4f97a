import { encodeUtf8, narrowInteger } from "@swage/codec";
import { INTEGER_BITS, type Member, type SimpleSchema, traitOf } from "@swage/schema";
import { textsMatching } from "./patterns";
import { pick, type Random, sizeWithin } from "./random";

const START_OF_2024 = Date.UTC(2024, 0, 1);
const SECONDS_IN_YEAR = 365 * 86_400;

const dateOf = (random: Random): Date => new Date(START_OF_2024 + random(SECONDS_IN_YEAR) * 1000);
const hexDigit = (random: Random): string => random(16).toString(16);

/** alloy's strings with a format, by the name of their shape. */
const FORMATS: Readonly<Record<string, ((random: Random) => string) | undefined>> = {
  "alloy#UUID": (random) => "xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx".replace(/x/g, () => hexDigit(random)),
  "alloy#LocalDate": (random) => dateOf(random).toISOString().slice(0, 10),
  "alloy#LocalTime": (random) => dateOf(random).toISOString().slice(11, 19),
  "alloy#LocalDateTime": (random) => dateOf(random).toISOString().slice(0, 19),
};

/** A text that says which member it is, cut or padded at the front to fit. */
function wordFor(member: Member, random: Random): string {
  const word = `${member.name}-${random(1000)}`;
  const length = sizeWithin(traitOf(member, "length") ?? {}, [word.length, word.length], random);
  return length === 0 ? "" : word.slice(-length).padStart(length, "x");
}

function textsFor(member: Member, random: Random): () => string {
  const format = FORMATS[member.target.id];
  if (format) return () => format(random);
  const pattern = traitOf(member, "pattern");
  const matching = pattern === undefined ? undefined : textsMatching(pattern, traitOf(member, "length") ?? {}, random);
  const isJson = /[/+]json\b/.test(traitOf(member, "mediaType") ?? "");
  return (
    matching ?? (() => (isJson && random(8) > 0 ? JSON.stringify(wordFor(member, random)) : wordFor(member, random)))
  );
}

const toBigInt = (bound: number | bigint | string, round: (value: number) => number): bigint =>
  /^-?\d+$/.test(`${bound}`) ? BigInt(bound) : BigInt(round(Number(bound)));

function integerFor(member: Member, random: Random): bigint {
  const { min, max } = traitOf(member, "range") ?? {};
  const widest = 2n ** BigInt((INTEGER_BITS[member.target.kind] ?? 4096) - 1) - 1n;
  const high = max === undefined ? widest : toBigInt(max, Math.floor);
  const low =
    min === undefined ? (high > 0n ? 1n : high - 99n < -widest ? high : high - 99n) : toBigInt(min, Math.ceil);
  const start = low < 1n && high > 1n ? 1n : low;
  return start + BigInt(random(Math.min(100, Number(high - start) + 1)));
}

/** Quarters are exact in every width, so they arrive as they left. A bound serves where the range holds none. */
function fractionFor(member: Member, random: Random): number | string {
  const { min, max } = traitOf(member, "range") ?? {};
  const low = min === undefined ? Math.min(0, Number(max ?? 100) - 100) : Number(min);
  const high = max === undefined ? low + 100 : Number(max);
  const start = low < 0 && high > 1 ? 0 : Math.ceil(low * 4) / 4;
  const value = start + random(Math.min(100, high - start) * 4 + 1) / 4;
  const chosen = value >= low && value <= high && random(16) > 0 ? value : (min ?? max ?? value);
  return member.target.kind === "bigDecimal" ? `${chosen}` : Number(chosen);
}

/** Makes values of a simple shape, each likely to meet its constraints. */
export function simpleValues(member: Member, random: Random): () => unknown {
  const { kind, values = [], traits } = member.target as SimpleSchema;
  const shown = values.filter((value) => !traits.internalValues?.includes(value));
  if (values.length > 0) return () => pick(shown.length > 0 ? shown : values, random);
  switch (kind) {
    case "string":
    case "enum":
      return textsFor(member, random);
    case "blob":
      return () => encodeUtf8(wordFor(member, random));
    case "boolean":
      return () => random(2) === 1;
    case "timestamp":
      return () => dateOf(random);
    case "document":
      return () => ({ [member.name]: wordFor(member, random) });
    case "float":
    case "double":
    case "bigDecimal":
      return () => fractionFor(member, random);
    default:
      return () => (kind === "bigInteger" ? integerFor(member, random) : narrowInteger(integerFor(member, random)));
  }
}
