import { nameOf } from "@swage/schema";

/** TypeScript keeps types and values apart, so one name can be both. */
export type Space = "type" | "value";

/** A shape's wish to be exported under a name. */
export interface Claim {
  readonly id: string;
  readonly name: string;
  readonly spaces: readonly Space[];
}

const KEYWORDS = `arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function globalThis if implements import in instanceof interface let new null package
  private protected public return static super switch this throw true try typeof undefined var void while with yield`;
const TYPE_KEYWORDS = `abstract any as asserts bigint boolean infer intrinsic is keyof never number object readonly
  string symbol type unique unknown`;
/** What the code needs once it is compiled to CommonJS, and what literals need. */
const AMBIENT_VALUES = "Infinity Object Symbol __dirname __filename exports jest module require";
/** Our own exports, and those that module loaders give a meaning to. */
const TAKEN_VALUES = "service baseService default then __esModule __proto__";

const wordsOf = (text: string): Set<string> => new Set(text.split(/\s+/));

/**
 * The names in the code of one service. The model's names come first: imports and globals make way for them. No Smithy name
 * has a `$`, so the names that are made with one cannot clash.
 */
export class Names {
  /** The id of the shape that has each name. */
  readonly #granted = { type: new Map<string, string>(), value: new Map<string, string>() };
  readonly #exported = { type: new Map<string, string>(), value: new Map<string, string>() };
  readonly #taken = { type: wordsOf("default"), value: wordsOf(TAKEN_VALUES) };
  readonly #undeclarable = {
    type: wordsOf(`${KEYWORDS} ${TYPE_KEYWORDS}`),
    value: wordsOf(`${KEYWORDS} ${AMBIENT_VALUES}`),
  };
  readonly #exclusive: boolean;
  #uses = new Map<string, Set<string>>();

  /**
   * Of two claims to a name the first wins, and the other gets its namespace in front. If `exclusive`, a type and a
   * value of different shapes cannot share one either, as they might be in different files.
   */
  constructor(claims: readonly Claim[], exclusive: boolean) {
    this.#exclusive = exclusive;
    const lost = claims.filter((claim) => !this.#grant(claim, claim.name));
    for (const claim of lost) {
      let name = `${claim.id.slice(0, -nameOf(claim).length).replace(/\W/g, "_")}${claim.name}`;
      while (!this.#grant(claim, name)) name += "_";
    }
  }

  /** The name that a shape is exported under. */
  exported(id: string, space: Space): string {
    return this.#exported[space].get(id) as string;
  }

  /** The name that a shape is declared under: with `$` in front where TypeScript does not allow the exported one. */
  local(id: string, space: Space): string {
    const name = this.exported(id, space);
    return this.#use(id, this.#isDeclarable(name) ? name : `$${name}`, space);
  }

  schema(id: string): string {
    return this.derived(id, "$", "value");
  }

  /** The name of something else that is declared for a shape. */
  derived(id: string, suffix: `$${string}`, space: Space): string {
    return this.#use(id, this.exported(id, "type") + suffix, space);
  }

  global(name: string, space: Space): string {
    return this.#granted[space].has(name) ? `globalThis.${name}` : name;
  }

  /** Notes an import, and gives the name to use it by. */
  imported(name: string, space: Space, from = "swage"): string {
    const local = this.#granted.type.has(name) || this.#granted.value.has(name) ? `$${name}` : name;
    this.#use(from, local === name ? name : `${name} as ${local}`, space);
    return local;
  }

  /** The import specifiers of the names that were used since this was last called, by module or shape id. */
  takeUses(): Map<string, Set<string>> {
    const uses = this.#uses;
    this.#uses = new Map();
    return uses;
  }

  /** Statements that export those of these shapes' names which could not be declared. */
  aliases(ids: readonly string[]): string[] {
    const names = ids.flatMap((id) => [this.exported(id, "type"), this.exported(id, "value")]);
    return [...new Set(names)]
      .filter((name) => !this.#isDeclarable(name))
      .map((name) => `export ${this.#granted.value.has(name) ? "" : "type "}{ $${name} as ${name} };`);
  }

  #use(source: string, name: string, space: Space): string {
    this.#uses.set(source, (this.#uses.get(source) ?? new Set<string>()).add(space === "type" ? `type ${name}` : name));
    return name;
  }

  #isDeclarable(name: string): boolean {
    const isBarred = (space: Space): boolean => this.#granted[space].has(name) && this.#undeclarable[space].has(name);
    return !isBarred("type") && !isBarred("value");
  }

  #grant({ id, spaces }: Claim, name: string): boolean {
    const isHeld = (space: Space): boolean =>
      (this.#granted[space].get(name) ?? id) !== id || this.#taken[space].has(name);
    if (this.#exclusive ? isHeld("type") || isHeld("value") : spaces.some(isHeld)) return false;
    for (const space of spaces) {
      this.#granted[space].set(name, id);
      this.#exported[space].set(id, name);
    }
    return true;
  }
}
