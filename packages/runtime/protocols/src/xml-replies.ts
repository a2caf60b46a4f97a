// XML readers skip what they do not know, so a reply to some other request would pass for an output with nothing in it.
import { isBlank } from "@swage/bindings";
import { type Fields, isFields, SerdeError } from "@swage/codec";
import { rootNameOf } from "@swage/codec-xml";
import { type Member, membersOf, nameOf, type OperationSchema, type Schema } from "@swage/schema";
import type { HttpResponse } from "@swage/transport";

const SUFFIX = /(Result|Response|Output)$/;

/** Services and their models disagree on a root's suffix and plural, as with S3's ListBucketAnalyticsConfigurations. */
const stemOf = (name: string): string => name.replace(SUFFIX, "").replace(/s$/, "").toLowerCase();

const isCollection = ({ target }: Member): boolean => target.kind === "list" || target.kind === "map";

function holdsSomething(value: unknown): boolean {
  if (Array.isArray(value)) return value.length > 0;
  return isFields(value) ? Object.keys(value).length > 0 : Boolean(value);
}

/**
 * Plans a check of what was read as `schema`. A document with an unexpected root is taken if it gave the items, or
 * where there are none to give, any member. Otherwise it is refused, if the root is one that names another reply.
 */
export function rootCheck(operation: OperationSchema, schema: Schema): (value: Fields, body: Uint8Array) => Fields {
  const { xmlName } = schema.traits;
  const expected = [xmlName?.replace(/.*:/, "") ?? "", nameOf(schema), nameOf(operation)].map(stemOf);
  const members = membersOf(schema);
  const telling = members.some(isCollection) ? members.filter(isCollection) : members;
  return (value, body) => {
    if (telling.length === 0 || telling.some(({ name }) => holdsSomething(value[name]))) return value;
    const root = rootNameOf(body);
    const namesReply = xmlName !== undefined || SUFFIX.test(root) || root === "Error";
    if (!namesReply || expected.includes(stemOf(root))) return value;
    throw new SerdeError(`the document's root is <${root}>, which is not the answer to ${nameOf(operation)}`);
  };
}

/** Plans the refusal of an empty body where the `members` of the body hold a listing, or a list that a GET must give. */
export function listingCheck(
  operation: OperationSchema,
  members: readonly Member[],
): (response: HttpResponse, body: Uint8Array) => void {
  const { paginated, http } = operation.traits;
  const isListing = paginated !== undefined || /^(List|Describe)/.test(nameOf(operation));
  const lists = members.some(
    (member) => isCollection(member) && (isListing || (http?.method === "GET" && member.traits.required)),
  );
  return ({ statusCode }, body) => {
    if (lists && statusCode === 200 && isBlank(body)) throw new SerdeError("expected a listing, got an empty body");
  };
}
