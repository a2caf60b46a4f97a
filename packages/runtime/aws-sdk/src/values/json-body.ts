import { decodeUtf8, lazy } from "@swage/codec";

function defineJsonBody(): object {
  class JsonBody extends Uint8Array {
    override toString(): string {
      return decodeUtf8(this);
    }

    [Symbol.toPrimitive](): string {
      return this.toString();
    }
  }
  // A string's methods work on anything that converts to one.
  for (const [name, { value: method }] of Object.entries(Object.getOwnPropertyDescriptors(String.prototype))) {
    const ofBytes = name === "length" || Reflect.get(Uint8Array.prototype, name);
    const searches = name === "includes" || name === "indexOf" || name === "lastIndexOf";
    if (ofBytes && !searches) continue;
    function value(this: JsonBody, ...args: unknown[]): unknown {
      return (searches && typeof args[0] !== "string" ? ofBytes : method).apply(this, args);
    }
    Object.defineProperty(JsonBody.prototype, name, { value, writable: true, configurable: true });
  }
  return JsonBody.prototype;
}

const prototype = /* @__PURE__ */ lazy(defineJsonBody);

/** Like the SDK's JSON bodies, these bytes also serve middleware that takes them for a string. */
export function jsonBody(bytes: Uint8Array): Uint8Array {
  return Object.setPrototypeOf(bytes, prototype());
}
