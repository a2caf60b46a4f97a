import { encodeBase64, isBytes, isDate, isFields } from "@swage/codec";

/** A value as Smithy's JMESPath expressions see it: timestamps are epoch seconds and blobs are base64. */
function asJson(value: unknown): unknown {
  if (typeof value === "bigint") return Number(value);
  if (isDate(value)) return value.getTime() / 1000;
  if (isBytes(value)) return encodeBase64(value);
  if (Array.isArray(value)) return value.map(asJson);
  if (!isFields(value)) return value ?? null;
  if (Symbol.asyncIterator in value) return null;
  const present = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(present.map(([key, item]) => [key, asJson(item)]));
}

/** Loads the JMESPath library, on first need. */
export async function loadJmespath(): Promise<(value: unknown, expression: string) => unknown> {
  const { search } = (await import("jmespath")).default;
  return (value, expression) => {
    try {
      return search(asJson(value), expression);
    } catch (error) {
      // A function such as length() refuses an absent member, which for a matcher only means "not yet".
      if (/^TypeError: .*received type null/.test((error as Error).message)) return null;
      throw error;
    }
  };
}
