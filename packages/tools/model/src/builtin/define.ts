import type { DataShape, NodeObject } from "@swage/shapes";

// The words that built-in shapes are written in. They are data, so that nothing is parsed at start-up. A name with no
// namespace, of a target, a trait or a conflict, is looked for in the definition's own namespace and then the prelude.

export type Namespace = { readonly [name: string]: Definition };

export interface Definition {
  readonly type: DataShape["type"];
  readonly members?: Members;
  readonly traits?: NodeObject;
  /** A shape that is no trait is @private unless this is set. */
  readonly public?: true;
  readonly trait?: TraitSettings;
  /** A client depends on the trait, so a value of the wrong shape stops a load, as does breaking its `Place`. */
  readonly client?: true;
  /** A load checks only the JSON type of such a value, and leaves the rest to validation. */
  readonly lenient?: true;
}

export type Members = { readonly [name: string]: string | Member };

export interface Member {
  readonly target: string;
  readonly traits: NodeObject;
}

/** A selector, with words for messages. */
export interface Place {
  readonly selector: string;
  /** Completes "it belongs on…". */
  readonly where: string;
  /** The part of the selector that a client depends on, where that is less than all of it. */
  readonly clientNeeds?: string;
}

export interface TraitSettings {
  readonly on?: string | Place;
  readonly conflicts?: readonly string[];
  readonly structurallyExclusive?: "member" | "target";
  readonly breakingChanges?: NodeObject[];
}

export const OPERATION: Place = { selector: "operation", where: "an operation" };
export const SERVICE: Place = { selector: "service", where: "a service" };
export const SERVICE_OR_OPERATION: Place = { selector: ":is(service, operation)", where: "a service or operation" };
export const STRUCTURE: Place = { selector: "structure", where: "a structure" };
export const FIELD: Place = { selector: "structure > member", where: "a structure member" };
export const ERROR: Place = { selector: "structure[trait|error]", where: "a structure with @error" };
export const TEXT: Place = {
  selector: ":test(string, member > string)",
  where: "a string, or a member that targets one",
};

export const FLAG: Definition = { type: "structure" };
export const STRING: Definition = { type: "string" };
export const DOCUMENT: Definition = { type: "document" };
export const NOT_EMPTY: NodeObject = { length: { min: 1 } };

export function trait(doc: string, settings: TraitSettings = {}, shape = FLAG, traits: NodeObject = {}): Definition {
  return { ...shape, trait: settings, traits: { documentation: doc, ...shape.traits, ...traits } };
}

export function clientTrait(...definition: Parameters<typeof trait>): Definition {
  return { ...trait(...definition), client: true };
}

export const exported = (shape: Definition): Definition => ({ ...shape, public: true });
export const lenient = (shape: Definition): Definition => ({ ...shape, lenient: true });

export const string = (traits: NodeObject): Definition => ({ type: "string", traits });
export const structure = (members: Members): Definition => ({ type: "structure", members });
export const union = (members: Members): Definition => ({ type: "union", members });

export function list(member: string | Member, traits: NodeObject = {}): Definition {
  return { type: "list", members: { member }, traits };
}

export function map(key: string | Member, value: string | Member, traits: NodeObject = {}): Definition {
  return { type: "map", members: { key, value }, traits };
}

/** Each member is named after its value in capitals, unless `names` has a name for it. */
export function enumeration(values: readonly string[], names: readonly string[] = []): Definition {
  const members = values.map((value, index): [string, Member] => {
    const name = names[index] ?? value.replace(/(?<=[a-z])(?=[A-Z])|-/g, "_").toUpperCase();
    return [name, { target: "Unit", traits: { enumValue: value } }];
  });
  return { type: "enum", members: Object.fromEntries(members) };
}

export function optional(target: string, doc?: string, traits: NodeObject = {}): Member {
  return { target, traits: doc ? { documentation: doc, ...traits } : traits };
}

export function required(target: string, doc?: string, traits: NodeObject = {}): Member {
  return optional(target, doc, { required: {}, ...traits });
}

/** The traits of a string that names a shape which must exist. */
export const refersTo = (selector = "*"): NodeObject => ({ idRef: { selector, failWhenMissing: true } });

/** Absolute ids of the prelude's traits, from their names with white space between. */
export const preludeIds = (names: string): string[] => names.split(/\s+/).map((name) => `smithy.api#${name}`);

type Change = "add" | "remove" | "presence" | "update" | "any";

/** One of a trait's `breakingChanges`. */
export function change(
  kind: Change,
  path?: string,
  severity?: "NOTE" | "WARNING" | "DANGER",
  message?: string,
): NodeObject {
  return { ...(path && { path }), change: kind, ...(severity && { severity }), ...(message && { message }) };
}

/** The settings of a trait for which one kind of change is a break. */
export const breaksOn = (kind: Change): TraitSettings => ({ breakingChanges: [change(kind)] });
