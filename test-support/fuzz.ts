/** A small seeded generator (mulberry32): `random(n)` is an integer from 0 to n - 1. */
export function seededRandom(seed: number) {
  let state = seed;
  return (bound: number) => {
    state = (state + 0x6d2b79f5) | 0;
    let t = Math.imul(state ^ (state >>> 15), state | 1);
    t ^= t + Math.imul(t ^ (t >>> 7), t | 61);
    return Math.floor((((t ^ (t >>> 14)) >>> 0) / 2 ** 32) * bound);
  };
}

const TELLING_BYTES = [
  0,
  1,
  0x1b,
  0x5f,
  0x7f,
  0x80,
  0x9f,
  0xbf,
  0xc2,
  0xed,
  0xff,
  ...Buffer.from('"\\<>&;{}[]():,-.e9@$#/\n '),
];

function mutate(input: Uint8Array, donor: Uint8Array, random: (bound: number) => number) {
  const at = random(input.length + 1);
  const span = 1 + random(1 + random(24));
  const splice = (remove: number, ...insert: Uint8Array[]) =>
    Buffer.concat([input.subarray(0, at), ...insert, input.subarray(at + remove)]);
  const from = random(donor.length);
  switch (random(8)) {
    case 0:
      return splice(1, Uint8Array.of((input[at] ?? 0) ^ (1 << random(8))));
    case 1:
      return splice(1, Uint8Array.of(random(256)));
    case 2:
    case 3:
      return splice(random(2), Uint8Array.of(TELLING_BYTES[random(TELLING_BYTES.length)]));
    case 4:
      return splice(span);
    case 5:
      return splice(random(2) * span, donor.subarray(from, from + span));
    case 6:
      return splice(0, ...Array(random(8) === 0 ? 2000 : 2).fill(input.subarray(at, at + span)));
    default:
      return input.subarray(0, at);
  }
}

interface Target {
  name: string;
  seeds: Uint8Array[];
  run(bytes: Uint8Array): unknown;
  /** Whether a thrown value is the parser's own error. Anything else is a bug. */
  accepts(error: unknown): boolean;
}

/** Declares a mutation fuzz test. SWAGE_FUZZ_SECONDS (default 1) and SWAGE_FUZZ_SEED set its length and seed. */
export function fuzz({ name, seeds, run, accepts }: Target) {
  const millis = Number(process.env.SWAGE_FUZZ_SECONDS ?? 1) * 1000;
  const seed = Number(process.env.SWAGE_FUZZ_SEED ?? 1);
  const body = async () => {
    const random = seededRandom(seed);
    const end = Date.now() + millis;
    let runs = 0;
    let refused = 0;
    for (; runs < 200 || Date.now() < end; runs++) {
      let input = seeds[random(seeds.length)];
      for (let n = 1 + random(3); n > 0; n--) input = mutate(input, seeds[random(seeds.length)], random);
      try {
        await run(new Uint8Array(input));
      } catch (cause) {
        if (!accepts(cause))
          throw new Error(`${cause}, on the base64 input ${Buffer.from(input).toString("base64")}`, { cause });
        refused++;
      }
    }
    if (process.env.SWAGE_FUZZ_SECONDS) process.stderr.write(`${name}: ${runs} inputs, ${refused} refused\n`);
    expect(refused).toBeGreaterThan(0);
  };
  test(`${name} gives a value or its own error for mutated input`, body, millis + 60_000);
}
