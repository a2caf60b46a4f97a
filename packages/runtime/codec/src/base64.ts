import { tryDecodeBase64 } from "#platform";
import { SerdeError } from "./errors";

/** Takes both alphabets, with or without padding and line breaks. */
export function decodeBase64(text: string): Uint8Array {
  const bytes =
    tryDecodeBase64(text) ??
    tryDecodeBase64(
      text
        .replace(/[ \t\r\n]/g, "")
        .replaceAll("-", "+")
        .replaceAll("_", "/"),
    );
  if (!bytes) throw new SerdeError("expected base64");
  return bytes;
}
