/** The curve P-256 (FIPS 186-4): its prime, its base point and that point's order. */
const PRIME = 0xffffffff00000001000000000000000000000000ffffffffffffffffffffffffn;
const BASE_X = 0x6b17d1f2e12c4247f8bce6e563a440f277037d812deb33a0f4a13945d898c296n;
const BASE_Y = 0x4fe342e2fe1a7f9b8ee7eb4a7c0f9e162bce33576b315ececbb6406837bf51f5n;
export const ORDER = 0xffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551n;

/** Stands for (x/z, y/z), so that adding needs no division. */
type Point = readonly [x: bigint, y: bigint, z: bigint];

const reduce = (value: bigint): bigint => ((value % PRIME) + PRIME) % PRIME;

/** By Fermat's little theorem. */
function invert(value: bigint): bigint {
  let power = 1n;
  for (const bit of (PRIME - 2n).toString(2)) power = reduce(power * power * (bit === "1" ? value : 1n));
  return power;
}

/** The chord through two points, or the tangent at one, has the slope rise/run. Neither point may be the other's negative. */
function add([x1, y1, z1]: Point, [x2, y2, z2]: Point): Point {
  const [x, y, z] = [reduce(x1 * z2), reduce(y1 * z2), reduce(z1 * z2)];
  const apart = reduce(x2 * z1 - x);
  const run = apart || reduce(2n * y * z);
  const rise = reduce(apart ? y2 * z1 - y : 3n * (x * x - z * z));
  const square = reduce(run * run);
  const sum = reduce(rise * rise * z - square * (2n * x + apart));
  return [reduce(run * sum), reduce(rise * (square * x - sum) - square * run * y), reduce(square * run * z)];
}

/**
 * The public key of a private one, which Web Crypto must be given with it and has no way to work out. This runs once
 * for an identity, and does the same steps for a 0 as for a 1. All signing is Web Crypto's.
 */
export function publicKeyOf(secret: bigint): { x: bigint; y: bigint } {
  const base: Point = [BASE_X, BASE_Y, 1n];
  let [low, high] = [base, add(base, base)];
  for (const bit of secret.toString(2).slice(1))
    [low, high] = bit === "1" ? [add(low, high), add(high, high)] : [add(low, low), add(low, high)];
  const scale = invert(low[2]);
  return { x: reduce(low[0] * scale), y: reduce(low[1] * scale) };
}
