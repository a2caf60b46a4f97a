import type { ResponseMetadata } from "@smithy/types";
import { type AggregateSchema, holdsSensitive, memberOf, nameOf, type OutputOf, traitOf } from "@swage/schema";
import type { HttpResponse } from "@swage/transport";

const BRAND = /* @__PURE__ */ Symbol.for("swage.ServiceError");

export interface ServiceErrorInit<Data> {
  /** The modelled error, which gives the name, fault and retry facts. A generated class brings its own. */
  readonly schema?: AggregateSchema | undefined;
  readonly name?: string | undefined;
  readonly message?: string | undefined;
  readonly data?: Data;
  readonly code?: string | undefined;
  readonly $fault?: "client" | "server" | undefined;
  readonly $metadata?: ResponseMetadata;
  readonly $response?: HttpResponse;
  readonly cause?: unknown;
}

/** Sets a property that logs and inspectors leave out, even those that show what is not enumerable. */
export function hide(target: object, name: PropertyKey, value: unknown): void {
  const set = (next: unknown): void => hide(target, name, next);
  Object.defineProperty(target, name, { get: () => value, set, enumerable: false, configurable: true });
}

function isBranded(error: unknown, schema: AggregateSchema | undefined): boolean {
  if (typeof error !== "object" || error === null || !(BRAND in error)) return false;
  return schema === undefined || error[BRAND] === schema.id;
}

/** An error that the service answered with. */
export class ServiceError<Data = Record<string, unknown>> extends Error {
  /** Set by the class that is generated for a modelled error. */
  declare static readonly schema?: AggregateSchema;

  /** The decoded members, or the body's fields for an unmodelled error. Not enumerable where it may be sensitive. */
  readonly data: Data;
  /** The code on the wire. It differs from `name` where a query service gives the shape another code. */
  readonly code: string | undefined;
  readonly $fault: "client" | "server";
  /** From the `retryable` trait. */
  declare readonly $retryable?: { readonly throttling?: boolean };
  readonly $metadata: ResponseMetadata;
  /** With its body as bytes. Not enumerable. */
  declare readonly $response?: HttpResponse;

  constructor(init: ServiceErrorInit<Data> = {}) {
    const schema = init.schema ?? new.target.schema;
    const name = init.name ?? (schema ? nameOf(schema) : "ServiceError");
    super(init.message ?? messageIn(init.data, schema) ?? name, "cause" in init ? { cause: init.cause } : undefined);
    Object.defineProperty(this, "name", { value: name, writable: true, configurable: true });
    hide(this, BRAND, schema?.id);
    hide(this, "$response", init.$response);
    this.data = init.data ?? ({} as Data);
    if (schema && holdsSensitive(schema)) hide(this, "data", this.data);
    this.code = init.code;
    this.$fault = init.$fault ?? schema?.traits.error ?? "client";
    if (schema?.traits.retryable) this.$retryable = { ...schema.traits.retryable };
    this.$metadata = init.$metadata ?? {};
    this.stack = this.stack?.replace(/^\w*Error/, () => name) ?? "";
  }

  /** Narrows to the modelled error of this schema, or to any service error. */
  static is<S extends AggregateSchema>(error: unknown, schema: S): error is ServiceError<OutputOf<S>>;
  static is(error: unknown): error is ServiceError;
  static is(error: unknown, schema?: AggregateSchema): boolean {
    return isBranded(error, schema);
  }

  /** Goes by the shape id, so that it holds for errors from another copy of Swage or from a dynamic client. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore-start lint/complexity/noThisInStatic: `this` is the subclass on the right of instanceof
    const byBrand = this.schema !== undefined || Object.getPrototypeOf(this) === Error;
    return byBrand ? isBranded(value, this.schema) : Function.prototype[Symbol.hasInstance].call(this, value);
    // biome-ignore-end lint/complexity/noThisInStatic: as above
  }
}

/** The message among an error's members, in any of its usual spellings, unless the model marks it sensitive. */
export function messageIn(data: unknown, schema?: AggregateSchema): string | undefined {
  for (const [name, value] of Object.entries(data ?? {})) {
    if (!/^(error_?)?message$/i.test(name) || typeof value !== "string" || value === "") continue;
    const member = schema && memberOf(schema, name);
    return schema?.traits.sensitive || (member && traitOf(member, "sensitive")) ? undefined : value;
  }
  return undefined;
}
