import { withResponse } from "@swage/bindings";
import { type Extension, middleware } from "@swage/client";
import { encodeBase64, SerdeError } from "@swage/codec";
import { nameOf } from "@swage/schema";
import { bytesOf, type HttpResponse } from "@swage/transport";
import { transformed } from "../bodies";
import { BODY_TAG } from "../placement";
import { ALGORITHMS, headerOf } from "./algorithms";
import { mayBeDecoded } from "./decoded";

const ENABLED = "ENABLED";

/** A body in memory is checked now. A stream is checked as it is read, and throws at its end. */
function check(response: HttpResponse, algorithm: string): void {
  const { headers, body } = response;
  const hasher = ALGORITHMS[algorithm]();
  const finish = (firstByte: number | undefined, length: number): void => {
    const expected = headers[headerOf(algorithm)];
    const actual = encodeBase64(hasher.digest());
    if (actual === expected || mayBeDecoded(response, firstByte, length)) return;
    throw withResponse(
      new SerdeError(`the body's ${algorithm} checksum is ${actual}, but the response gave ${expected}`),
      response,
    );
  };
  const bytes = bytesOf(body);
  if (bytes) {
    hasher.update(bytes);
    finish(bytes[0], bytes.length);
    return;
  }
  response.body = transformed(body, async function* (chunks) {
    let firstByte: number | undefined;
    let length = 0;
    for await (const chunk of chunks) {
      hasher.update(chunk);
      firstByte ??= chunk[0];
      length += chunk.length;
      yield chunk;
    }
    finish(firstByte, length);
  });
}

/** The response half of the `httpChecksum` trait. */
export const responseChecksum: Extension = {
  role: "extension",
  name: "responseChecksum",
  apply(stack, { operation, config: { options } }) {
    const { requestValidationModeMember: mode = "", responseAlgorithms = [] } = operation.traits.httpChecksum ?? {};
    const algorithms = Object.keys(ALGORITHMS).filter((name) =>
      responseAlgorithms.some((each) => each.toUpperCase() === name),
    );
    if (options.responseChecksumValidation !== "WHEN_REQUIRED") {
      const enable = middleware((args, next) =>
        next({ ...args, input: { ...args.input, [mode]: args.input[mode] ?? ENABLED } }),
      );
      stack.add(enable, {
        name: "flexibleChecksumsInputMiddleware",
        step: "serialize",
        priority: "high",
        tags: [BODY_TAG],
      });
    }
    const validate = middleware(async (args, next) => {
      const result = await next(args);
      const { statusCode, headers } = result.response;
      // Some servers answer a range with the checksum of the whole object.
      const isRange = statusCode === 206 && args.request.headers.range !== undefined;
      if (args.input[mode] !== ENABLED || statusCode > 299 || isRange) return result;
      // A value that ends in "-N" is a checksum of the checksums of N parts.
      const algorithm = algorithms.find((name) => /^[^-]+$/.test(headers[headerOf(name)] ?? ""));
      options.logger?.debug?.(
        `The response of ${nameOf(operation)} ${algorithm ? `is checked with ${algorithm}` : "has no checksum to check"}`,
      );
      if (algorithm) check(result.response, algorithm);
      return result;
    });
    stack.addRelativeTo(validate, {
      name: "flexibleChecksumsResponseMiddleware",
      relation: "after",
      toMiddleware: "deserializerMiddleware",
    });
  },
};
