import { hide, ServiceError } from "@swage/bindings";
import { encodeBase64, isBytes, isDate, isFields, SerdeError } from "@swage/codec";
import { asMember, elementOf, keyOf, type Member, memberOf, type Schema, traitOf } from "@swage/schema";
import type { Call } from "./call";
import { masker } from "./mask";

/** The forms in which a simple value is sent. */
function textsOf(value: unknown): string[] {
  if (isDate(value)) return [`${value.toJSON()}`.replace(".000", ""), value.toUTCString(), `${+value / 1000}`];
  if (!isBytes(value)) return [`${value}`];
  const start = value.subarray(0, 3000);
  return [encodeBase64(start), new TextDecoder().decode(start)];
}

/** Adds the text of each sensitive value. `member` is undefined inside a document. */
function gather(member: Member | undefined, value: unknown, within: boolean, found: string[]): void {
  const target = member?.target;
  const secret = within || (member !== undefined && traitOf(member, "sensitive") === true);
  if (
    target?.traits.streaming ||
    target?.kind === "enum" ||
    typeof value === "boolean" ||
    value === undefined ||
    value === null
  )
    return;
  const element = target?.kind === "list" || target?.kind === "map" ? elementOf(target) : undefined;
  if (Array.isArray(value)) {
    for (const item of value) gather(element, item, secret, found);
  } else if (isFields(value)) {
    for (const [key, item] of Object.entries(value)) {
      if (target?.kind === "map") gather(keyOf(target), key, secret, found);
      const child = element ?? (target && memberOf(target, key));
      if (child || !target || target.kind === "document") gather(child, item, secret, found);
    }
  } else if (secret) {
    found.push(...textsOf(value));
  }
}

/** The text of each sensitive part of a value. */
export function secretsIn(schema: Schema, value: unknown): string[] {
  const found: string[] = [];
  gather(asMember(schema), value, false, found);
  return found;
}

/** Masks an error's message, and hides those of the named properties that hold a secret. */
export function maskError(error: Error, secrets: readonly string[], properties: readonly string[]): void {
  if (secrets.length === 0) return;
  const mask = masker(secrets);
  const message = mask(error.message);
  error.stack = `${error.stack}`.replace(error.message, () => message);
  error.message = message;
  for (const name of properties) {
    const value = Reflect.get(error, name);
    const text = `${JSON.stringify(value, (_, item) => (typeof item === "bigint" ? `${item}` : item))}`;
    if (mask(text) !== text) hide(error, name, value);
  }
}

/** Services echo what they were sent. This takes credentials and sensitive values out of what an error shows. */
export function conceal(error: unknown, input: unknown, { route, secrets, written }: Call): void {
  const answered = error instanceof ServiceError;
  if (!answered && !(error instanceof SerdeError && error.$response)) return;
  const { service, operation } = route;
  const modelled = [...operation.errors, ...service.errors].find((schema) => ServiceError.is(error, schema));
  const found = [
    ...secrets.filter((secret) => secret !== undefined),
    ...[...new Set([input, written])].flatMap((value) => secretsIn(operation.input, value)),
    ...(modelled && answered ? secretsIn(modelled, error.data) : []),
  ];
  maskError(error, found, [answered ? "data" : "reason"]);
}
