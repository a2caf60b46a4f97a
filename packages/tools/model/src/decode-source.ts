import { decodeDocument, SerdeError } from "@swage/codec";
import { fileError, ModelError } from "./diagnostics";
import { Source } from "./source";

/** Reads UTF-8 or UTF-16, with or without a byte-order mark. Any other encoding is a `ModelError`, never a guess. */
export function decodeSource(bytes: Uint8Array, file: string): string {
  try {
    return decodeDocument(bytes);
  } catch (error) {
    if (!(error instanceof SerdeError)) throw error;
    if (!error.message.endsWith("UTF-8")) throw fileError(file, `${error.message}. Save the file as UTF-8`);
    const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
    const source = new Source(file, text);
    const before = new Source(file, text.slice(0, firstInvalid(text, bytes)));
    const message =
      "the text is not valid UTF-8: it may be in a legacy encoding such as Windows-1252. Save the file as UTF-8";
    throw new ModelError([source.diagnose("error", source.locate(before.text.length), message)]);
  }
}

/** The index in `text` of the first U+FFFD that the decoder put there, as against one that the file holds. */
function firstInvalid(text: string, bytes: Uint8Array): number {
  const encoder = new TextEncoder();
  const differsAt = encoder.encode(text).findIndex((byte, index) => byte !== bytes[index]);
  return encoder.encodeInto(text, new Uint8Array(differsAt)).read;
}
