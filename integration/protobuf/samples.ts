// Every form of value, with a maker of random ones. Each gives the value as Swage has it and as proto3's JSON spells it,
// worked out here without the codec.

type Random = (bound: number) => number;
export type Sample = (random: Random) => readonly [value: unknown, json: unknown];

const same = (value: unknown) => [value, value] as const;
const pick = <T>(random: Random, items: readonly T[]) => items[random(items.length)];
const pad = (value: number, width = 2) => `${value}`.padStart(width, "0");
export const times = <T>(count: number, make: () => T) => Array.from({ length: count }, make);

/** Of any magnitude, and often at an end of the range. */
function bits(random: Random, width: number, signed: boolean) {
  const all = (BigInt(random(2 ** 32)) << 32n) | BigInt(random(2 ** 32));
  const raw = pick(random, [all >> BigInt(random(64)), -(all >> BigInt(random(64))), 0n, -1n, 2n ** BigInt(width - 1)]);
  return signed ? BigInt.asIntN(width, raw) : BigInt.asUintN(width, raw);
}

const int =
  (width: number, signed = true): Sample =>
  (random) => {
    const value = bits(random, width, signed);
    return [Number.isSafeInteger(Number(value)) ? Number(value) : value, width > 32 ? `${value}` : Number(value)];
  };

const float =
  (round: (value: number) => number): Sample =>
  (random) => {
    const value = round(pick(random, [0, Number.NaN, 1 / 0, -1 / 0, (random(2 ** 32) - 2 ** 31) / 7, 1e-30]));
    return [value, Number.isFinite(value) ? value : `${value}`];
  };

export const text = (random: Random) =>
  times(pick(random, [0, 1, 9, 70, 200]), () => (random(40) ? "abc xyz"[random(7)] : pick(random, [..."é\0€😀"]))).join(
    "",
  );

const date = (random: Random) => new Date((random(2 ** 32) - 2 ** 31) * 3001);
const instant = (at: Date) => ({ seconds: `${Math.floor(+at / 1000)}`, nanos: at.getUTCMilliseconds() * 1e6 });
const from =
  <T>(make: (random: Random) => T, pair: (made: T) => ReturnType<Sample>): Sample =>
  (random) =>
    pair(make(random));
const among =
  (...pairs: ReturnType<Sample>[]): Sample =>
  (random) =>
    pick(random, pairs);

function document(random: Random, depth = 2): unknown {
  const inner = () => document(random, depth - 1);
  const kind = random(depth > 0 ? 6 : 4);
  if (kind === 4) return times(random(3), inner);
  if (kind === 5) return Object.fromEntries(times(random(3), () => [text(random), inner()]));
  // A bare null would be taken for an absent field by proto3's JSON.
  return [depth === 2 ? 0 : null, random(2) === 1, random(1000) / 8, text(random)][kind];
}

export const SHAPES = `
  enum Color { RED = "r", GREEN = "g" }
  enum Indexed { @protoIndex(4) FOUR, @protoIndex(0) NONE, @protoIndex(-1) MINUS }
  intEnum Level { HIGH = 9, LOW = 0 }
  intEnum Rank { @protoIndex(0) FIRST = 1, @protoIndex(1) SECOND = 2 }
  @openEnum enum Open { KNOWN }
  @openEnum intEnum OpenLevel { ONE = 1 }`;

/** The traits and target of a member, and its maker. */
export const SAMPLES: readonly (readonly [traits: string, target: string, sample: Sample])[] = [
  ["", "Boolean", (random) => same(random(2) === 1)],
  ["", "String", from(text, same)],
  [
    "",
    "Blob",
    from(
      (random) => Buffer.from(text(random)),
      (bytes) => [new Uint8Array(bytes), bytes.toString("base64")],
    ),
  ],
  ["", "Byte", int(8)],
  ["", "Short", int(16)],
  ...(
    [
      ["Integer", 32],
      ["Long", 64],
    ] as const
  ).flatMap(([target, width]) => [
    ["", target, int(width)] as const,
    ...["SIGNED", "UNSIGNED", "FIXED", "FIXED_SIGNED"].map(
      (type) => [`@protoNumType("${type}")`, target, int(width, /(?<!UN)SIGNED/.test(type))] as const,
    ),
  ]),
  ["", "Float", float(Math.fround)],
  ["", "Double", float(Number)],
  [
    "",
    "BigInteger",
    from(
      (random) => bits(random, 64, true) ** 3n,
      (value) => [value, `${value}`],
    ),
  ],
  ["", "BigDecimal", (random) => same(`${bits(random, 64, true)}.${random(1000)}0`)],
  ["", "Timestamp", from(date, (at) => [at, at.toISOString()])],
  ['@protoTimestampFormat("EPOCH_MILLIS")', "Timestamp", from(date, (at) => [at, { milliseconds: `${+at}` }])],
  [
    '@protoTimestampFormat("RFC3339_STRING")',
    "Timestamp",
    from(date, (at) => [at, at.toISOString().replace(".000", "")]),
  ],
  ["", "alloy#OffsetDateTime", from(date, (at) => [at, { ...instant(at), zoneOffset: "+00:00" }])],
  ["", "Document", from(document, same)],
  ["", "Color", among(["r", "RED"], ["g", "GREEN"])],
  ['@protoEnumFormat("STRING_VALUE")', "Color", among(same("r"), same("g"))],
  ["", "Indexed", among(same("FOUR"), same("NONE"), same("MINUS"))],
  ["", "Level", among([9, "HIGH"], [0, "LOW"])],
  ["", "Rank", among([1, "FIRST"], [2, "SECOND"])],
  ["", "Open", among(same("KNOWN"), same("new"))],
  ["", "OpenLevel", int(32)],
  ["", "alloy#Month", among(["JANUARY", 1], ["DECEMBER", 12])],
  ["", "alloy#Year", (random) => same(random(3000))],
  [
    "@protoCompactUUID",
    "alloy#UUID",
    (random) => {
      const bytes = Buffer.from(times(16, () => random(256)));
      const uuid = [0, 4, 6, 8, 10].map((at, index, all) => bytes.toString("hex", at, all[index + 1])).join("-");
      return [uuid, { upperBits: `${bytes.readBigInt64BE(0)}`, lowerBits: `${bytes.readBigInt64BE(8)}` }];
    },
  ],
  [
    "@protoCompactLocalDate",
    "alloy#LocalDate",
    from(date, (at) => [at.toISOString().slice(0, 10), { epochDay: Math.floor(+at / 86_400_000) }]),
  ],
  [
    "@protoCompactLocalTime",
    "alloy#LocalTime",
    (random) => {
      const [hour, minute, second, nanos] = [random(24), random(60), random(60), random(1e8) * 10 + 1];
      return [
        `${pad(hour)}:${pad(minute)}:${pad(second)}.${pad(nanos, 9)}`,
        { seconds: hour * 3600 + minute * 60 + second, nanos },
      ];
    },
  ],
  [
    "@protoCompactYearMonth",
    "alloy#YearMonth",
    among(["0999-01", { year: 999, month: 1 }], ["2025-12", { year: 2025, month: 12 }]),
  ],
  [
    "@protoCompactMonthDay",
    "alloy#MonthDay",
    among(["02-29", { month: 2, day: 29 }], ["12-01", { month: 12, day: 1 }]),
  ],
  [
    "",
    "alloy#Duration",
    among(
      ["0", {}],
      ["-1.5", { seconds: "-1", nanos: -5e8 }],
      ["9007199254740993.000000001", { seconds: "9007199254740993", nanos: 1 }],
    ),
  ],
];
