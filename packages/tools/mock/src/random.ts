/** Gives a whole number below `bound`. */
export type Random = (bound: number) => number;

/** The same text always gives the same numbers. */
export function randomFrom(seed: string): Random {
  let state = 0;
  for (let i = 0; i < seed.length; i++) state = Math.imul(state ^ seed.charCodeAt(i), 0x01000193) + 1;
  return (bound) => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return Math.floor((((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32) * bound);
  };
}

export const pick = <T>(items: ArrayLike<T>, random: Random): T => items[random(items.length)];

/** A size within the bounds, as near to the `usual` ones as they allow. */
export function sizeWithin(
  { min = 0, max = Number.POSITIVE_INFINITY }: { min?: number; max?: number },
  usual: [least: number, most: number],
  random: Random,
): number {
  return Math.min(max, Math.max(min, usual[0] + random(usual[1] - usual[0] + 1)));
}
