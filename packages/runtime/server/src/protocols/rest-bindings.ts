import { type Bindings, FRAMING_HEADERS, type ServerRequest, splitItems, splitTimestamps } from "@swage/bindings";
import { at, atKey, atMember, decodeUtf8, type Fields, setField } from "@swage/codec";
import { elementOf, type Member, type OperationSchema, traitOf } from "@swage/schema";
import { codingsOf } from "../body/intake";
import { parseBase64, type TextOptions, textParser } from "../readers/text";

/** Gives a member's value, or undefined where the request has none. */
type Source = (request: ServerRequest, labels: readonly string[]) => unknown;

function itemsParser(parse: (text: string) => unknown): (texts: readonly string[]) => unknown[] {
  return (texts) =>
    texts.map((text, index) => {
      try {
        return parse(text);
      } catch (error) {
        throw at(error, index);
      }
    });
}

function headerParser(member: Member, options: TextOptions): (text: string) => unknown {
  const { target } = member;
  if (target.kind === "string" && traitOf(member, "mediaType") !== undefined)
    return (text) => decodeUtf8(parseBase64(text));
  if (target.kind !== "list") return textParser(member, "http-date", options);
  const parseItems = itemsParser(headerParser(elementOf(target), options));
  const split = elementOf(target).target.kind === "timestamp" ? splitTimestamps : splitItems;
  return (text) => parseItems(split(text));
}

/** Where a parameter is repeated and the member is no list, the first counts. */
function parameterParser(member: Member, options: TextOptions): (values: readonly string[]) => unknown {
  if (member.target.kind === "list") return itemsParser(textParser(elementOf(member.target), "date-time", options));
  const parse = textParser(member, "date-time", options);
  return (values) => parse(values[0]);
}

/** A map that nothing goes in is left out, unless it is required. */
function mapOf<T>(
  member: Member,
  entries: Iterable<readonly [string, T]>,
  parse: (value: T) => unknown,
): Fields | undefined {
  let map: Fields | undefined = member.traits.required ? {} : undefined;
  for (const [key, value] of entries) {
    try {
      map ??= {};
      setField(map, key, parse(value));
    } catch (error) {
      throw atKey(error, member.target, key);
    }
  }
  return map;
}

function headerSource(member: Member, operation: OperationSchema, options: TextOptions): Source {
  const name = (member.traits.httpHeader as string).toLowerCase();
  const parse = headerParser(member, options);
  const textIn = ({ headers }: ServerRequest): string | undefined => {
    const text = headers[name];
    if (name === "content-length") return headers["x-amz-decoded-content-length"] ?? text;
    if (name !== "content-encoding" || text === undefined) return text;
    // A member describes the body that the handler gets.
    const { chunked, gzip, rest } = codingsOf(text, operation);
    return chunked || gzip ? rest.join(", ") || undefined : text;
  };
  return (request) => {
    const text = textIn(request);
    return typeof text === "string" ? parse(text) : undefined;
  };
}

function sourceOf(member: Member, operation: OperationSchema, options: TextOptions): Source {
  const { httpHeader, httpPrefixHeaders, httpLabel, httpQuery } = member.traits;
  if (httpHeader !== undefined) return headerSource(member, operation, options);
  if (httpPrefixHeaders !== undefined) {
    const prefix = httpPrefixHeaders.toLowerCase();
    const parse = headerParser(elementOf(member.target), options);
    return ({ headers }) => {
      const names = Object.keys(headers).filter((name) => name.startsWith(prefix) && !FRAMING_HEADERS.test(name));
      return mapOf(
        member,
        names.map((name) => [name.slice(prefix.length), headers[name]] as const),
        parse,
      );
    };
  }
  if (httpLabel) {
    const index = [...(operation.traits.http?.uri ?? "").matchAll(/\{([^}+]*)/g)].findIndex(
      ([, name]) => name === member.name,
    );
    const parse = textParser(member, "date-time", options);
    return (_, labels) => (index < 0 ? undefined : parse(labels[index]));
  }
  const parse = parameterParser(httpQuery === undefined ? elementOf(member.target) : member, options);
  if (httpQuery === undefined) return ({ query }) => mapOf(member, query, parse);
  return ({ query }) => {
    const values = query.get(httpQuery);
    return values && parse(values);
  };
}

export const headMembers = ({ label, query, queryParams, header, prefixHeaders }: Bindings): Member[] =>
  [label, query, queryParams, header, prefixHeaders].flat();

/** Plans the members that are in a request's path, query string and headers. */
export function headReader(
  bindings: Bindings,
  operation: OperationSchema,
  options: TextOptions,
): (request: ServerRequest, labels: readonly string[], input: Fields) => void {
  const steps = headMembers(bindings).map((member) => ({ member, source: sourceOf(member, operation, options) }));
  return (request, labels, input) => {
    for (const { member, source } of steps) {
      try {
        const value = source(request, labels);
        if (value !== undefined) setField(input, member.name, value);
      } catch (error) {
        throw atMember(error, member);
      }
    }
  };
}
