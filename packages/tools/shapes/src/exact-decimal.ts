/** A value that `JSON.stringify` writes as this number, where the runtime has `JSON.rawJSON`. */
export function rawJson(text: string): unknown {
  return (JSON as { rawJSON?(text: string): unknown }).rawJSON?.(text);
}

/** A decimal that a `number` cannot hold without losing digits. */
export class ExactDecimal {
  constructor(readonly text: string) {}

  toString(): string {
    return this.text;
  }

  toJSON(): unknown {
    const raw = rawJson(this.text);
    if (raw) return raw;
    throw new TypeError("JSON.stringify cannot write every digit of a decimal in this runtime. Use model.toJson()");
  }
}
