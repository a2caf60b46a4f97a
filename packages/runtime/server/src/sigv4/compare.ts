import { sha256Hex } from "@swage/aws";

/** Takes the same time wherever the two differ, and whatever their lengths. */
export function isSameSecret(left: string, right: string): boolean {
  const [a, b] = [sha256Hex(left), sha256Hex(right)];
  let difference = 0;
  for (let i = 0; i < a.length; i++) difference |= a.charCodeAt(i) ^ b.charCodeAt(i);
  return difference === 0;
}
