import { isFields } from "@swage/codec";
import { asMember, elementOf, keyOf, type Member, membersOf, REDACTED, type Schema, traitOf } from "@swage/schema";
import { hide, type ServiceError } from "./service-error";

/** Replacing shorter strings would garble messages and hide next to nothing. */
const SHORTEST_SECRET = 4;

function* sensitiveStrings(member: Member, value: unknown, within: boolean): Generator<string> {
  const { target } = member;
  const secret = within || traitOf(member, "sensitive") === true;
  if (typeof value === "string") {
    if (secret && target.kind !== "enum") yield value;
  } else if (target.kind === "list" && Array.isArray(value)) {
    for (const item of value) yield* sensitiveStrings(elementOf(target), item, secret);
  } else if (target.kind === "map" && isFields(value)) {
    for (const [key, item] of Object.entries(value)) {
      yield* sensitiveStrings(keyOf(target), key, false);
      yield* sensitiveStrings(elementOf(target), item, secret);
    }
  } else if (isFields(value)) {
    for (const child of membersOf(target)) yield* sensitiveStrings(child, value[child.name], secret);
  }
}

/** Services echo what they were sent. This takes credentials and sensitive input out of what an error shows. */
export function conceal(
  error: ServiceError,
  schema: Schema,
  input: unknown,
  credentials: readonly (string | undefined)[],
): void {
  const data = JSON.stringify(error.data, (_, value) => (typeof value === "bigint" ? `${value}` : value)) ?? "";
  for (const secret of [...credentials, ...sensitiveStrings(asMember(schema), input, false)]) {
    if (secret === undefined || secret.length < SHORTEST_SECRET) continue;
    error.message = error.message.replaceAll(secret, REDACTED);
    if (data.includes(JSON.stringify(secret).slice(1, -1))) hide(error, "data", error.data);
  }
}
