export const PRELUDE = "smithy.api";
export const UNIT = "smithy.api#Unit";
export const MIXIN = "smithy.api#mixin";
export const TRAIT = "smithy.api#trait";
export const DEFAULT = "smithy.api#default";
export const ENUM_VALUE = "smithy.api#enumValue";

const IDENTIFIER = /^(?:[A-Za-z]|_+[A-Za-z\d])\w*$/;
const SHAPE_ID = /^[\w.]+#\w+(?:\$\w+)?$/;
/** A part of a shape id that is empty, starts with a digit or has only underscores. */
const BAD_PART = /(?:^|[.#$])(?:\d|_*(?:[.#$]|$))/;

export function isIdentifier(text: string): boolean {
  return IDENTIFIER.test(text);
}

/** Whether `text` is an absolute shape id, of a shape or a member. */
export function isShapeId(text: string): boolean {
  return SHAPE_ID.test(text) && !BAD_PART.test(text);
}

export function namespaceOf(id: string): string {
  return id.slice(0, id.indexOf("#"));
}

export function nameOf(id: string): string {
  return id.slice(id.indexOf("#") + 1);
}

/** The id without its member, if it has one. */
export function rootOf(id: string): string {
  return id.split("$", 1)[0];
}

/** A trait as the IDL spells it. */
export function traitName(id: string): string {
  return `@${namespaceOf(id) === PRELUDE ? nameOf(id) : id}`;
}
