import { hide, ServiceError } from "@swage/bindings";
import { SerdeError } from "@swage/codec";
import type { Call } from "./call";
import { masker } from "./mask";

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
  const { secretsIn } = route.exchange;
  const modelled = [...operation.errors, ...service.errors].find((schema) => ServiceError.is(error, schema));
  const found = [
    ...secrets.filter((secret) => secret !== undefined),
    ...[...new Set([input, written])].flatMap((value) => secretsIn(operation.input, value)),
    ...(modelled && answered ? secretsIn(modelled, error.data) : []),
  ];
  maskError(error, found, [answered ? "data" : "reason"]);
}
