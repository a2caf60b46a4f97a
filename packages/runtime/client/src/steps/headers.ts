import type { HttpRequest } from "@smithy/types";
import { isHttpToken, nameOf } from "@swage/schema";
import type { Call } from "../call";
import type { ExtraHeaders } from "../options";

async function resolve(given: ExtraHeaders | undefined, call: Call): Promise<Record<string, string | undefined>> {
  const about = { operation: nameOf(call.route.operation), input: call.written };
  const values = (typeof given === "function" ? await given(about) : given) ?? {};
  const entries = Symbol.iterator in Object(values) ? [...(values as Iterable<string[]>)] : Object.entries(values);
  return Object.fromEntries(
    entries.map(([name, value]) => {
      if (!isHttpToken(name) || (value !== undefined && (typeof value !== "string" || /[^\t\P{Cc}]/u.test(value)))) {
        throw new TypeError(`The header ${JSON.stringify(name)} must have a valid name and one line of text`);
      }
      return [name.toLowerCase(), value];
    }),
  );
}

/** The client's headers give way to those of the input and the protocol, and all give way to the call's. */
export async function addHeaders(request: HttpRequest, call: Call): Promise<void> {
  const headers = {
    ...(await resolve(call.route.config.options.headers, call)),
    ...request.headers,
    ...(await resolve(call.options?.headers, call)),
  };
  for (const name in headers) if (headers[name] === undefined) delete headers[name];
  call.secrets = [headers.authorization?.replace(/^\S+ /, "")];
  request.headers = headers as HttpRequest["headers"];
}
