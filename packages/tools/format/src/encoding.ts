import { decodeSource } from "@swage/model";
import { type FormatOptions, formatIdl } from "./format-idl";

export interface FormattedBytes {
  readonly before: string;
  readonly after: string;
  /** `after`, encoded as `before` was. */
  readonly bytes: Uint8Array;
}

const utf16 =
  (littleEndian: boolean) =>
  (text: string): Uint8Array => {
    const view = new DataView(new ArrayBuffer(text.length * 2));
    for (let index = 0; index < text.length; index++) view.setUint16(index * 2, text.charCodeAt(index), littleEndian);
    return new Uint8Array(view.buffer);
  };

const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

/** Formats a file as it was saved: in UTF-8 or UTF-16, with or without a byte-order mark. */
export function formatBytes(bytes: Uint8Array, options: FormatOptions & { readonly file: string }): FormattedBytes {
  const before = decodeSource(bytes, options.file);
  const after = formatIdl(before, options);
  for (const encode of [utf8, utf16(true), utf16(false)]) {
    for (const mark of ["", "\ufeff"]) {
      const original = encode(mark + before);
      const isSame = original.length === bytes.length && original.every((byte, index) => byte === bytes[index]);
      if (isSame) return { before, after, bytes: encode(mark + after) };
    }
  }
  return { before, after, bytes: utf8(after) };
}
