import type { HeaderBag } from "@smithy/types";
import {
  atMember,
  decodeBase64,
  decodeUtf8,
  encodeBase64,
  encodeUtf8,
  expectString,
  type Fields,
  type Limits,
  ON_NODE,
  SerdeError,
  setField,
  textReader,
  textWriter,
} from "@swage/codec";
import { elementOf, isHttpToken, type Member, traitOf } from "@swage/schema";
import { unlessMalformed } from "../errors/body";
import { type Bindings, eachPresent } from "./bindings";
import { eachEntry, mapItems } from "./collections";
import { quoteItem, splitItems, splitTimestamps } from "./header-lists";

/** A map's key must not decide where the request goes or ends. */
export const FRAMING_HEADERS = /^(host|content-length|transfer-encoding|connection|upgrade)$/;
/** Up to this many members, looking for each beats going through an input's properties. */
const FEW_HEADERS = 4;

const isText = ({ target }: Member): boolean => target.kind === "string" || target.kind === "enum";
const isBase64Text = (member: Member): boolean => isText(member) && traitOf(member, "mediaType") !== undefined;

const UNPRINTABLE = /[^\t -~]/;
/** Up to this length, a loop beats starting a pattern. */
const SHORT_TEXT = 12;

function isPrintable(text: string): boolean {
  if (!ON_NODE || text.length > SHORT_TEXT) return !UNPRINTABLE.test(text);
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < 0x20 ? code !== 0x09 : code > 0x7e) return false;
  }
  return true;
}

function expectHeaderText(value: unknown): string {
  const text = expectString(value);
  if (!isPrintable(text) && /[^\t -~\x80-\u{10ffff}]|\p{Surrogate}/u.test(text)) {
    throw new SerdeError("a header cannot carry a line break, a control character or half of a surrogate pair");
  }
  return text;
}

function valueWriter(member: Member, limits: Limits): (value: unknown) => string {
  const { target } = member;
  if (isBase64Text(member)) return (value) => encodeBase64(encodeUtf8(expectString(value)));
  if (isText(member)) return expectHeaderText;
  if (target.kind !== "list") return textWriter(member, "http-date", limits);
  const element = elementOf(target);
  const write = valueWriter(element, limits);
  const writeItem = isText(element) ? (item: unknown) => quoteItem(write(item)) : write;
  return (value) => mapItems(target, value, writeItem).join(", ");
}

function valueReader(member: Member, limits: Limits, lenient: boolean): (text: string) => unknown {
  const { target } = member;
  if (isBase64Text(member)) return (text) => decodeUtf8(decodeBase64(text));
  if (target.kind !== "list") return textReader(member, limits, lenient);
  const element = elementOf(target);
  const read = valueReader(element, limits, lenient);
  const split = element.target.kind === "timestamp" ? splitTimestamps : splitItems;
  return (text) => mapItems(target, split(text), (item) => read(item as string));
}

/** Expires may hold any text (RFC 9111). A lenient reader keeps what is no date beside the member, as the AWS SDK does. */
function memberReader(member: Member, limits: Limits, lenient: boolean): (text: string, output: Fields) => void {
  const { name, target, traits } = member;
  const read = valueReader(member, limits, lenient);
  const isExpires = lenient && target.kind === "timestamp" && /^expires$/i.test(traits.httpHeader as string);
  if (!isExpires || traitOf(member, "timestampFormat") === "epoch-seconds") {
    return (text, output) => {
      output[name] = read(text);
    };
  }
  return (text, output) => {
    const date = text.includes(":") && unlessMalformed(() => read(text));
    output[date ? name : `${name}String`] = date || text;
  };
}

function memberWriter(member: Member, limits: Limits): (value: unknown, headers: HeaderBag) => void {
  const { httpHeader, httpPrefixHeaders = "" } = member.traits;
  if (httpHeader !== undefined) {
    const name = httpHeader.toLowerCase();
    const write = valueWriter(member, limits);
    // Most headers are text, and a direct call can be inlined.
    if (ON_NODE && write === expectHeaderText) {
      return (value, headers) => {
        headers[name] = expectHeaderText(value);
      };
    }
    return (value, headers) => {
      headers[name] = write(value);
    };
  }
  const write = valueWriter(elementOf(member.target), limits);
  return (map, headers) =>
    eachEntry(member.target, map, (key, value) => {
      const given = httpPrefixHeaders + key;
      const name = given.toLowerCase();
      if (!isHttpToken(given)) throw new SerdeError("the key cannot be part of a header's name");
      if (FRAMING_HEADERS.test(name)) throw new SerdeError("the header belongs to the transport");
      if (Object.hasOwn(headers, name))
        throw new SerdeError("header names ignore case, and another key differs only in case");
      setField(headers, name, write(value));
    });
}

/** Prefix headers go first, so that a header's own member wins. */
export function headersWriter(bindings: Bindings, limits: Limits): (input: Fields, headers: HeaderBag) => void {
  const plan = (member: Member): ReturnType<typeof memberWriter> => memberWriter(member, limits);
  const writePrefixed = eachPresent(bindings.prefixHeaders, plan);
  const writeNamed = eachPresent(bindings.header, plan, bindings.header.length > FEW_HEADERS);
  return (input, headers) => {
    writePrefixed(input, headers);
    writeNamed(input, headers);
  };
}

/** Takes headers with lower-case names. It goes through those that were sent, which are fewer than S3 models. */
export function headersReader(
  bindings: Bindings,
  limits: Limits,
  lenient = false,
): (headers: HeaderBag, output: Fields) => void {
  const named = new Map(
    bindings.header.map((member) => [
      member.traits.httpHeader?.toLowerCase(),
      { member, read: memberReader(member, limits, lenient) },
    ]),
  );
  const prefixed = bindings.prefixHeaders.map((member) => ({
    member,
    prefix: (member.traits.httpPrefixHeaders ?? "").toLowerCase(),
    read: valueReader(elementOf(member.target), limits, lenient),
  }));
  return (headers, output) => {
    let current: Member | undefined;
    try {
      for (const name in headers) {
        const step = named.get(name);
        if (!step || headers[name] === undefined) continue;
        current = step.member;
        step.read(`${headers[name]}`, output);
      }
      for (const { member, prefix, read } of prefixed) {
        current = member;
        const map: Fields = {};
        for (const name in headers)
          if (name.startsWith(prefix)) setField(map, name.slice(prefix.length), read(headers[name]));
        output[member.name] = map;
      }
    } catch (error) {
      throw atMember(error, current as Member);
    }
  };
}
