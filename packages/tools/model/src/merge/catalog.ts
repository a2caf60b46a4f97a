import { closest, nameOf, namespaceOf, rootOf, type Shape } from "@swage/shapes";
import type { ModelFile, ShapeStatement } from "../statements";

/** Each suggestion looks at every shape, so a model with thousands of unknown names gets only this many. */
const SUGGESTIONS = 200;

/** The shapes that a model's files may name: their own, then the built-in ones. */
export class Catalog {
  /** A shape may be defined in several files. */
  readonly statements = new Map<string, ShapeStatement[]>();
  readonly #damaged: Set<string>;
  readonly #incomplete: boolean;
  #suggestions = 0;

  constructor(
    files: readonly ModelFile[],
    readonly builtin: ReadonlyMap<string, Shape>,
  ) {
    for (const statement of files.flatMap(({ shapes }) => shapes)) {
      const earlier = this.statements.get(statement.id);
      if (earlier) earlier.push(statement);
      else this.statements.set(statement.id, [statement]);
    }
    this.#damaged = new Set(files.flatMap(({ damaged }) => damaged));
    this.#incomplete = files.some(({ incomplete }) => incomplete);
  }

  typeOf(id: string): ShapeStatement["type"] | undefined {
    const builtin = this.builtin.get(id);
    return this.statements.get(id)?.[0].type ?? (builtin?.traits.has("smithy.api#private") ? undefined : builtin?.type);
  }

  /** Whether the shape, or the one that holds the member, is defined, if only in part. */
  has(id: string): boolean {
    return this.typeOf(rootOf(id)) !== undefined || this.#damaged.has(rootOf(id));
  }

  /** Whether a shape is surely undefined, and not just lost to a syntax error. */
  lacks(id: string): boolean {
    return !this.#incomplete && !this.has(id);
  }

  /** An id that is spelt nearly the same. */
  misspelling(id: string, fits: (id: string) => boolean): string | undefined {
    return closest(id, this.#candidates(fits));
  }

  /** An id whose name is the same or nearly so, in any namespace but for choice in the same. */
  suggestion(id: string, fits: (id: string) => boolean): string | undefined {
    const candidates = this.#candidates(fits);
    const local = candidates.filter((candidate) => namespaceOf(candidate) === namespaceOf(id));
    const ordered = [...local, ...candidates];
    const name = closest(nameOf(id), ordered.map(nameOf));
    return ordered.find((candidate) => nameOf(candidate) === name);
  }

  #candidates(fits: (id: string) => boolean): string[] {
    if (++this.#suggestions > SUGGESTIONS) return [];
    return [...this.statements.keys(), ...this.builtin.keys()].filter((id) => this.typeOf(id) && fits(id));
  }
}
