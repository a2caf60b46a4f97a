import type { AwsCredentialIdentity } from "@smithy/types";
import { hmacBytes } from "@swage/aws";
import { concatBytes, decodeHex, encodeBase64, encodeHex, encodeUtf8 } from "@swage/codec";
import { ORDER, publicKeyOf } from "./p256";

export const ALGORITHM = "AWS4-ECDSA-P256-SHA256";

export type Sign = (text: string) => Promise<string>;

/** NIST SP 800-108's derivation in counter mode, tried with a rising count until it gives a number in range. */
function privateKeyOf({ accessKeyId, secretAccessKey }: AwsCredentialIdentity): bigint {
  for (let count = 1; ; count++) {
    const context = `\0\0\0\x01${ALGORITHM}\0${accessKeyId}${String.fromCharCode(count)}\0\0\x01\0`;
    const candidate = BigInt(`0x${encodeHex(hmacBytes(`AWS4A${secretAccessKey}`, context))}`);
    if (candidate <= ORDER - 2n) return candidate + 1n;
  }
}

function base64Url(value: bigint): string {
  const bytes = decodeHex(value.toString(16).padStart(64, "0"));
  return encodeBase64(bytes).replaceAll("+", "-").replaceAll("/", "_").replace("=", "");
}

/** A DER integer has no needless zeros, and is negative if its first bit is set. */
function derInteger(bytes: Uint8Array): Uint8Array {
  const digits = bytes.subarray(bytes.findIndex((byte) => byte > 0));
  const sign = digits[0] > 0x7f ? [0] : [];
  return Uint8Array.of(0x02, sign.length + digits.length, ...sign, ...digits);
}

/** Gives signatures as AWS takes them: in DER, as hex. */
export async function ecdsaWith(credentials: AwsCredentialIdentity): Promise<Sign> {
  const subtle = globalThis.crypto?.subtle;
  if (!subtle) throw new TypeError("SigV4a needs Web Crypto, which a page has only over HTTPS or on localhost");
  const secret = privateKeyOf(credentials);
  const { x, y } = publicKeyOf(secret);
  const jwk = { kty: "EC", crv: "P-256", d: base64Url(secret), x: base64Url(x), y: base64Url(y) };
  const key = await subtle.importKey("jwk", jwk, { name: "ECDSA", namedCurve: "P-256" }, false, ["sign"]);
  return async (text) => {
    const message = encodeUtf8(text) as Uint8Array<ArrayBuffer>;
    const pair = new Uint8Array(await subtle.sign({ name: "ECDSA", hash: "SHA-256" }, key, message));
    const integers = concatBytes([derInteger(pair.subarray(0, 32)), derInteger(pair.subarray(32))]);
    return encodeHex(Uint8Array.of(0x30, integers.length, ...integers));
  };
}
