import type { Hasher } from "./hasher";

/** FIPS 180-4's constants: the first 32 fractional bits of a root of each of the first primes. */
function rootsOfPrimes(count: number, root: (prime: number) => number): Int32Array {
  const primes: number[] = [];
  for (let n = 2; primes.length < count; n++) if (primes.every((prime) => n % prime !== 0)) primes.push(n);
  return Int32Array.from(primes, (prime) => (root(prime) % 1) * 2 ** 32);
}

const INITIAL = /* @__PURE__ */ rootsOfPrimes(8, (prime) => Math.sqrt(prime));
const ROUNDS = /* @__PURE__ */ rootsOfPrimes(64, (prime) => Math.cbrt(prime));
const words = /* @__PURE__ */ new Int32Array(64);

const rotate = (word: number, bits: number): number => (word >>> bits) | (word << (32 - bits));

function compress(state: Int32Array, block: DataView): void {
  let [a, b, c, d, e, f, g, h] = state;
  for (let i = 0; i < 64; i++) {
    if (i < 16) {
      words[i] = block.getInt32(i * 4);
    } else {
      const x = words[i - 15];
      const y = words[i - 2];
      words[i] =
        words[i - 16] +
        (rotate(x, 7) ^ rotate(x, 18) ^ (x >>> 3)) +
        words[i - 7] +
        (rotate(y, 17) ^ rotate(y, 19) ^ (y >>> 10));
    }
    const first = h + (rotate(e, 6) ^ rotate(e, 11) ^ rotate(e, 25)) + ((e & f) ^ (~e & g)) + ROUNDS[i] + words[i];
    const second = (rotate(a, 2) ^ rotate(a, 13) ^ rotate(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
    h = g;
    g = f;
    f = e;
    e = (d + first) | 0;
    d = c;
    c = b;
    b = a;
    a = (first + second) | 0;
  }
  for (const [i, word] of [a, b, c, d, e, f, g, h].entries()) state[i] += word;
}

/**
 * SHA-256 off Node. Every signed client carries it, and it is a third of the size of a library's. Web Crypto would be
 * smaller still, but cannot hash a stream and is absent from pages served over plain HTTP.
 */
export function sha256(): Hasher {
  const state = INITIAL.slice();
  const block = new Uint8Array(64);
  const view = new DataView(block.buffer);
  let length = 0;

  function update(bytes: ArrayLike<number>): void {
    for (let i = 0; i < bytes.length; i++) {
      block[length++ % 64] = bytes[i];
      if (length % 64 === 0) compress(state, view);
    }
  }

  function digest(): Uint8Array {
    const bits = BigInt(length * 8);
    update([0x80]);
    while (length % 64 !== 56) update([0]);
    view.setBigUint64(56, bits);
    compress(state, view);
    for (const [i, word] of state.entries()) view.setInt32(i * 4, word);
    return block.slice(0, 32);
  }

  return { update, digest };
}
