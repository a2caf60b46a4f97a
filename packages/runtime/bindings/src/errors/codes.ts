import { nameOf } from "@swage/schema";

/** A code without its namespace or URI suffix. */
export function bareCode(code: string): string {
  return nameOf({ id: code.split(/[:,]/, 1)[0] }).trim();
}
