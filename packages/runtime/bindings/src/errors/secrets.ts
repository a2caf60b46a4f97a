import { encodeBase64, isBytes, isDate, isFields } from "@swage/codec";
import { asMember, elementOf, keyOf, type Member, memberOf, type Schema, traitOf } from "@swage/schema";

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
