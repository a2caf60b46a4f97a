import { rootOf } from "@swage/shapes";
import { builtinDefinition, builtinIds } from "../builtin/shapes";
import { append } from "../rules/groups";
import type { ModelFile, ShapeStatement } from "../statements";

/** The shapes that a model's files may name: their own, then the built-in ones. */
export class Catalog {
  /** A shape may be defined in several files. */
  readonly statements = new Map<string, ShapeStatement[]>();
  readonly #damaged: Set<string>;
  readonly #incomplete: boolean;

  constructor(files: readonly ModelFile[]) {
    for (const { shapes } of files) for (const statement of shapes) append(this.statements, statement.id, statement);
    this.#damaged = new Set(files.flatMap(({ damaged }) => damaged));
    this.#incomplete = files.some(({ incomplete }) => incomplete);
  }

  typeOf(id: string): ShapeStatement["type"] | undefined {
    return (this.statements.get(id)?.[0] ?? builtinDefinition(id))?.type;
  }

  /** Whether the shape, or the one that holds the member, is defined, if only in part. */
  has(id: string): boolean {
    return this.typeOf(rootOf(id)) !== undefined || this.#damaged.has(rootOf(id));
  }

  /** Whether a shape is surely undefined, and not just lost to a syntax error. */
  lacks(id: string): boolean {
    return !this.#incomplete && !this.has(id);
  }

  /** The ids that are worth suggesting. */
  ids(): string[] {
    return [...this.statements.keys(), ...builtinIds().filter(isOffered)];
  }
}

/** Whether a built-in shape is a trait, or another that is not private. */
export function isOffered(id: string): boolean {
  const definition = builtinDefinition(id);
  return definition !== undefined && (definition.public ?? definition.trait) !== undefined;
}
