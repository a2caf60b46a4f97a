/** The width of each integer shape. */
export const INTEGER_BITS: Readonly<Record<string, number>> = {
  byte: 8,
  short: 16,
  integer: 32,
  intEnum: 32,
  long: 64,
};

/** A decimal as sign × 0.digits × 10^magnitude, with no zero at either end of the digits. */
function normalise(value: number | bigint | string): { sign: number; magnitude: bigint; digits: string } {
  const [, minus, whole = "", fraction = "", exponent = "0"] =
    /^(-?)\+?(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i.exec(`${value}`) ?? [];
  const all = whole + fraction;
  const first = all.search(/[1-9]/);
  if (first < 0) return { sign: 0, magnitude: 0n, digits: "" };
  let last = all.length;
  while (all[last - 1] === "0") last--;
  return {
    sign: minus ? -1 : 1,
    magnitude: BigInt(whole.length - first) + BigInt(exponent),
    digits: all.slice(first, last),
  };
}

/** Compares without rounding either side. NaN where one is NaN. */
export function compareNumbers(left: number | bigint | string, right: number | bigint | string): number {
  if (typeof left === "number" && !Number.isFinite(left)) return left;
  const [a, b] = [normalise(left), normalise(right)];
  if (a.sign !== b.sign) return a.sign - b.sign;
  return a.sign * (Number(a.magnitude - b.magnitude) || (a.digits < b.digits ? -1 : a.digits > b.digits ? 1 : 0));
}
