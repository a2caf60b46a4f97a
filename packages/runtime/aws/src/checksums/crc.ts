import { lazy } from "@swage/codec";
import { crc32 as updateCrc32 } from "@swage/event-stream";
import type { Hasher } from "./hasher";

function bigEndian(...words: number[]): Uint8Array {
  return Uint8Array.from(words.flatMap((word) => [word >>> 24, word >>> 16, word >>> 8, word]));
}

/** The table of a reflected CRC, as the high and the low 32 bits of each entry. */
function tableOf(polynomial: bigint): { high: Int32Array; low: Int32Array } {
  const entries = Array.from({ length: 256 }, (_, byte) => {
    let crc = BigInt(byte);
    for (let bit = 0; bit < 8; bit++) crc = crc & 1n ? (crc >> 1n) ^ polynomial : crc >> 1n;
    return crc;
  });
  const words = (shift: bigint): Int32Array =>
    Int32Array.from(entries, (entry) => Number(BigInt.asIntN(32, entry >> shift)));
  return { high: words(32n), low: words(0n) };
}

const castagnoli = /* @__PURE__ */ lazy(() => tableOf(0x82f63b78n).low);
const nvme = /* @__PURE__ */ lazy(() => tableOf(0x9a6c9329ac4bc9b5n));

function updateCrc32c(bytes: Uint8Array, previous: number): number {
  const table = castagnoli();
  let crc = ~previous;
  for (let i = 0; i < bytes.length; i++) crc = table[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
  return ~crc;
}

function hasher32(update: (bytes: Uint8Array, previous: number) => number): Hasher {
  let crc = 0;
  return {
    update(bytes) {
      crc = update(bytes, crc);
    },
    digest: () => bigEndian(crc),
  };
}

export const crc32 = (): Hasher => hasher32(updateCrc32);
export const crc32c = (): Hasher => hasher32(updateCrc32c);

export function crc64nvme(): Hasher {
  const { high, low } = nvme();
  const state = Int32Array.of(-1, -1);
  return {
    update(bytes) {
      let [upper, lower] = state;
      for (let i = 0; i < bytes.length; i++) {
        const index = (lower ^ bytes[i]) & 0xff;
        lower = low[index] ^ ((lower >>> 8) | (upper << 24));
        upper = high[index] ^ (upper >>> 8);
      }
      state.set([upper, lower]);
    },
    digest: () => bigEndian(~state[0], ~state[1]),
  };
}
