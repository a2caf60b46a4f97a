/** Guards a line or two that only Node needs. The portable build drops what it guards. */
export const ON_NODE: boolean = false;

const CHUNK = 0x2000;

/** One character for each byte. */
export function decodeLatin1(bytes: Uint8Array): string {
  let text = "";
  for (let i = 0; i < bytes.length; i += CHUNK) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(i, i + CHUNK));
  }
  return text;
}

export function encodeBase64(bytes: Uint8Array): string {
  return btoa(decodeLatin1(bytes));
}

/** Returns undefined unless `text` is base64. */
export function tryDecodeBase64(text: string): Uint8Array | undefined {
  let binary: string;
  try {
    binary = atob(text);
  } catch {
    return undefined;
  }
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

/** Bytes for the caller to overwrite in full. */
export function allocate(length: number): Uint8Array {
  return new Uint8Array(length);
}

export const isOwnKey: (source: object, key: string) => boolean = Object.hasOwn;
