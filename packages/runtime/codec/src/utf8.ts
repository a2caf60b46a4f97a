import { SerdeError } from "./errors";
import { lazy } from "./plans";

/** jest's jsdom environment hides these from the global object, and leaves Node's own within reach. */
function classes(): Pick<typeof globalThis, "TextEncoder" | "TextDecoder"> {
  const missing = typeof TextEncoder === "undefined" || typeof TextDecoder === "undefined";
  return (missing && (globalThis.process?.getBuiltinModule?.("node:util") as never)) || globalThis;
}

const encoder = /* @__PURE__ */ lazy(() => new (classes().TextEncoder)());
const decoder = /* @__PURE__ */ lazy(() => new (classes().TextDecoder)("utf-8", { fatal: true, ignoreBOM: true }));

/** Refuses half of a surrogate pair, which UTF-8 would replace with U+FFFD. */
export function expectWellFormed(text: string): string {
  if (/[\ud800-\udfff]/.test(text) && /\p{Surrogate}/u.test(text))
    throw new SerdeError("the string has half of a surrogate pair, which UTF-8 cannot carry");
  return text;
}

export function encodeUtf8(text: string): Uint8Array {
  return encoder().encode(expectWellFormed(text));
}

/** Returns the number of bytes written. `target` needs three bytes for each code unit. */
export function encodeUtf8Into(text: string, target: Uint8Array): number {
  return encoder().encodeInto(expectWellFormed(text), target).written;
}

/** Decodes a value exactly: invalid bytes are an error, and a byte-order mark is data. */
export function decodeUtf8(bytes: Uint8Array): string {
  try {
    return decoder().decode(bytes);
  } catch {
    throw new SerdeError("the text is not valid UTF-8");
  }
}

/** For text that is only shown: an invalid byte becomes U+FFFD. */
export function decodeUtf8Loosely(bytes: Uint8Array): string {
  return new (classes().TextDecoder)("utf-8", { ignoreBOM: true }).decode(bytes);
}

/** The encoding that the start of a document shows: by a byte-order mark, or the zero byte of ASCII in UTF-16. */
function sniffEncoding([first, second, third, fourth]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  const wide = (third === 0 && fourth === 0 && (second === 0 || second === 0xfe)) || (first === 0 && second === 0);
  if (wide) return "utf-32";
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf-16be";
  return undefined;
}

/** Decodes text in a named encoding, without its byte-order mark. */
export function decodeAs(bytes: Uint8Array, encoding: string): string {
  let named: InstanceType<typeof TextDecoder>;
  try {
    named = new (classes().TextDecoder)(encoding, { fatal: true });
  } catch {
    throw new SerdeError(
      `the text is in the encoding ${JSON.stringify(encoding.slice(0, 40))}, which is not supported`,
    );
  }
  try {
    // Streaming keeps Node 20 off a short cut that reads windows-1252 as ISO 8859-1.
    return named.decode(bytes, { stream: true }) + named.decode();
  } catch {
    throw new SerdeError(`the text is not valid ${named.encoding.toUpperCase()}`);
  }
}

/** Decodes a whole JSON, XML or model document. A byte-order mark wins over `declared`; the default is UTF-8. */
export function decodeDocument(bytes: Uint8Array, declared?: string): string {
  const plain = bytes[0] > 0 && bytes[0] < 0x80 && bytes[1] !== 0;
  const encoding = (plain ? undefined : sniffEncoding(bytes)) ?? declared;
  return encoding === undefined ? decodeUtf8(bytes) : decodeAs(bytes, encoding);
}
