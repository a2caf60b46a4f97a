import type { HeaderBag } from "@smithy/types";
import type { Failure } from "@swage/bindings";
import { type Fields, lazy, SerdeError } from "@swage/codec";
import { type AggregateSchema, s } from "@swage/schema";
import { fieldOf, summaryOf, type Violation } from "./checks/violations";

export interface RequestErrorInit {
  /** From 400 to 599. */
  readonly status: number;
  /** The error's name on the wire, such as `AccessDeniedException`. */
  readonly code: string;
  /** The caller sees it. */
  readonly message?: string | undefined;
  /** Added to the reply, such as `retry-after`. */
  readonly headers?: Readonly<HeaderBag> | undefined;
}

/** Refuses a request with an error that the model does not have. Throw it from `authenticate`, `wrap` or a handler. */
export class RequestError extends Error {
  override name = "RequestError";
  readonly status: number;
  readonly code: string;
  readonly headers: Readonly<HeaderBag> | undefined;

  constructor({ status, code, message, headers }: RequestErrorInit) {
    super(message ?? code);
    if (!(Number.isInteger(status) && status >= 400 && status <= 599))
      throw new TypeError("status must be from 400 to 599");
    if (!/^[A-Za-z_][\w.]*$/.test(code)) throw new TypeError("code must be a name, such as AccessDeniedException");
    if (Object.values(headers ?? {}).some((value) => /[^\t -~]/.test(value))) {
      throw new TypeError("headers must be printable ASCII");
    }
    this.status = status;
    this.code = code;
    this.headers = headers;
  }
}

export function refuse(status: number, code: string, message: string, headers?: HeaderBag): RequestError {
  return new RequestError({ status, code, message, headers });
}

export const malformed = (message: string): RequestError => refuse(400, "SerializationException", message);
export const unknownOperation = (message: string): RequestError => refuse(404, "UnknownOperationException", message);

export function wrongMethod(allowed: readonly string[]): RequestError {
  const allow = allowed.join(", ");
  return refuse(405, "MethodNotAllowedException", `The method must be ${allowed.join(" or ")}`, { allow });
}

export function tooLarge(limit: number): RequestError {
  return refuse(413, "RequestEntityTooLargeException", `The body is larger than ${limit} bytes`);
}

/** Blames the caller for a `SerdeError` from reading. Returns the error to throw. */
export function asRefusal(error: unknown): unknown {
  if (!(error instanceof SerdeError)) return error;
  return error.limit === "frameBytes" || error.limit === "bodyBytes"
    ? refuse(413, "RequestEntityTooLargeException", error.message)
    : malformed(error.message);
}

/** A `smithy.framework#ValidationException`. */
export class InvalidInput extends RequestError {
  constructor(readonly violations: readonly Violation[]) {
    super({ status: 400, code: "ValidationException", message: summaryOf(violations) });
  }
}

export const FRAMEWORK = "smithy.framework#";

const validationException = /* @__PURE__ */ lazy(() => {
  const field = s.structure(`${FRAMEWORK}ValidationExceptionField`, { path: s.string(), message: s.string() });
  const fieldList = s.list(`${FRAMEWORK}ValidationExceptionFieldList`, field);
  return s.structure(`${FRAMEWORK}ValidationException`, { message: s.string(), fieldList }, { error: "client" });
});

const schemas = /* @__PURE__ */ new Map<string, AggregateSchema>();

function schemaOf(status: number, code: string): AggregateSchema {
  const traits = { error: status < 500 ? "client" : "server", httpError: status } as const;
  const schema =
    schemas.get(status + code) ??
    s.structure(FRAMEWORK + code, { message: s.member(s.string(), { xmlName: "Message" }) }, traits);
  schemas.set(status + code, schema);
  return schema;
}

/** A message may quote a key from the request, and every format must be able to carry it. */
const printable = (text: string): string => text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd");

export function modelledFailure(schema: AggregateSchema, data: Fields): Failure {
  return { schema, data, status: schema.traits.httpError ?? (schema.traits.error === "server" ? 500 : 400) };
}

export function refusalFailure(error: RequestError): Failure {
  const message = printable(error.message);
  if (!(error instanceof InvalidInput)) return modelledFailure(schemaOf(error.status, error.code), { message });
  const fieldList = error.violations
    .map(fieldOf)
    .map(({ path, message }) => ({ path: printable(path), message: printable(message) }));
  return modelledFailure(validationException(), { message, fieldList });
}

/** Says nothing of its cause. */
export const internalFailure = (): Failure => modelledFailure(schemaOf(500, "InternalFailure"), {});
