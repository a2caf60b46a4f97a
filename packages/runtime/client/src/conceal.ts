import { hide, ServiceError } from "@swage/bindings";
import { encodeBase64, isBytes, isFields } from "@swage/codec";
import { asMember, elementOf, keyOf, type Member, memberOf, REDACTED, traitOf } from "@swage/schema";
import { escapeUri } from "@swage/transport";
import type { Call } from "./call";

/** Replacing shorter strings would garble messages and hide next to nothing. */
const SHORTEST_SECRET = 4;
/** An echo may be cut short, so a long secret is known by its start. */
const TELLING_START = 24;
/** Past this many characters to search, summed over the secrets, nothing is shown. */
const MOST_WORK = 1e8;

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
    found.push(isBytes(value) ? encodeBase64(value.subarray(0, 3000)) : `${value}`);
  }
}

/** A secret as it may come back: in a URL, in JSON, or in the excerpt of a page. */
function spellingsOf(secret: string): string[] {
  return [
    secret,
    escapeUri(secret.replace(/\p{Surrogate}/gu, "")),
    JSON.stringify(secret).slice(1, -1),
    secret.replace(/\s+/g, " "),
  ];
}

function mask(text: string, secret: string): string {
  const head = secret.slice(0, TELLING_START);
  let masked = "";
  let done = 0;
  for (let start = text.indexOf(head); start >= 0; start = text.indexOf(head, done)) {
    masked += text.slice(done, start) + REDACTED;
    for (done = start; done < text.length && text[done] === secret[done - start]; ) done++;
  }
  return masked + text.slice(done);
}

/** Services echo what they were sent. This takes credentials and sensitive values out of what an error shows. */
export function conceal(error: unknown, input: unknown, { route: { service, operation }, secrets }: Call): void {
  if (!(error instanceof ServiceError)) return;
  const found = secrets.filter((secret) => secret !== undefined);
  gather(asMember(operation.input), input, false, found);
  const modelled = [...operation.errors, ...service.errors].find((schema) => ServiceError.is(error, schema));
  if (modelled) gather(asMember(modelled), error.data, false, found);
  const spellings = [...new Set(found.flatMap(spellingsOf))].filter(({ length }) => length >= SHORTEST_SECRET);
  if (spellings.length === 0) return;

  const data = JSON.stringify(error.data, (_, value) => (typeof value === "bigint" ? `${value}` : value));
  const tooMuch = spellings.length * (error.message.length + data.length) > MOST_WORK;
  const message = tooMuch ? REDACTED : spellings.sort((a, b) => b.length - a.length).reduce(mask, error.message);
  error.stack = `${error.stack}`.replace(error.message, () => message);
  error.message = message;
  if (tooMuch || spellings.some((secret) => data.includes(secret.slice(0, TELLING_START))))
    hide(error, "data", error.data);
}
