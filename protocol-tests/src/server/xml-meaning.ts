import { isFields } from "@swage/codec";
import { membersOf, type Schema } from "@swage/schema";
import { Leaf } from "../differences";

const TEXT = "#text";
const REQUEST_ID = /^(ResponseMetadata|requestId|RequestId|RequestID)$/;
const ERROR_WRAPPER = /^(ErrorResponse|Response|Errors|Error)$/;
const WITH_OFFSET = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?[+-]\d\d:\d\d$/;

/** A server writes a date-time in UTC, where a case may have the same instant with an offset. */
class Instant extends Leaf {
  constructor(readonly text: string) {
    super();
  }

  equals(other: unknown): boolean {
    return other === this.text || other === new Date(this.text).toISOString().replace(".000Z", "Z");
  }

  toString(): string {
    return `'${this.text}' in UTC`;
  }
}

/** A case's element, without the text between its children, which no reader sees. */
function asStated(node: unknown): unknown {
  if (Array.isArray(node)) return node.map(asStated);
  if (typeof node === "string") return WITH_OFFSET.test(node) ? new Instant(node) : node;
  if (!isFields(node) || node instanceof Leaf) return node;
  const hasChildren = Object.values(node).some(Array.isArray);
  const kept = Object.entries(node).filter(([key]) => key !== TEXT || !hasChildren);
  return Object.fromEntries(kept.map(([key, child]) => [key, asStated(child)]));
}

/** Drops what no `params` can give from a response's body: the request id, and elements that an error has no member for. */
export function xmlTrimmer(schema: Schema): (meaning: unknown, isStated: boolean) => unknown {
  const tags = membersOf(schema).map(({ name, traits }) => traits.xmlName ?? name);

  function trim(element: unknown, name: string): unknown {
    if (!isFields(element)) return element;
    const isError = name === "Error" && schema.traits.error !== undefined;
    const counts = (tag: string): boolean =>
      tags.includes(tag) || (isError ? /^(Type|Code)$/.test(tag) : !REQUEST_ID.test(tag));
    const isEnvelope = (tag: string): boolean => name === "" || (ERROR_WRAPPER.test(tag) && !tags.includes(tag));
    const kept = Object.entries(element).filter(([tag]) => counts(tag));
    return Object.fromEntries(
      kept.map(([tag, children]) => [
        tag,
        isEnvelope(tag) && Array.isArray(children) ? children.map((child) => trim(child, tag)) : children,
      ]),
    );
  }

  return (meaning, isStated) => trim(isStated ? asStated(meaning) : meaning, "");
}
