import {
  builtinShapes,
  type MemberShape,
  type Model,
  PRELUDE,
  rootOf,
  type Shape,
  type ValidationEvent,
} from "@swage/model";
import { type ValidateOptions, validateSources } from "@swage/validation";
import type { Declaration } from "./outline";
import { sketch } from "./sketch";
import type { SourceFile } from "./source-file";

export interface ProjectSettings {
  /** The paths of files that belong to someone else, and are never edited. */
  readonly imported: ReadonlySet<string>;
  readonly options: ValidateOptions;
}

export interface Declared {
  readonly file: SourceFile;
  readonly declaration: Declaration;
}

interface Validation {
  readonly model: Model;
  readonly events: readonly ValidationEvent[];
  /** The files that were validated. Those with no faults have their shapes here, once these have been asked for. */
  readonly files: Map<SourceFile, readonly Shape[] | undefined>;
}

/**
 * The files of one model at one moment. Only `events` validates them. The rest answers from the syntax trees and the
 * last validation, so that it is quick after a keystroke and works in a broken file.
 */
export class Project {
  #declarations?: Map<string, Declared[]>;
  #latest: Validation | undefined;
  #validated = false;
  readonly #sketches = new Map<string, Shape | undefined>();

  constructor(
    readonly files: readonly SourceFile[],
    readonly settings: ProjectSettings = { imported: new Set(), options: {} },
    earlier?: Project,
  ) {
    if (earlier) this.#latest = earlier.#latest;
  }

  /** What `swage validate` reports. */
  get events(): readonly ValidationEvent[] {
    return this.#validate().events;
  }

  /** It may be a few edits old. */
  get lastModel(): Model {
    return (this.#latest ?? this.#validate()).model;
  }

  /** A shape may be declared in several files. */
  get declarations(): ReadonlyMap<string, readonly Declared[]> {
    if (this.#declarations) return this.#declarations;
    this.#declarations = new Map();
    for (const file of this.files) {
      for (const declaration of file.outline.declarations) {
        const found = { file, declaration };
        if (!this.#declarations.get(declaration.id)?.push(found)) this.#declarations.set(declaration.id, [found]);
      }
    }
    return this.#declarations;
  }

  owns({ path }: SourceFile): boolean {
    return !this.settings.imported.has(path);
  }

  /** This project with another version of one of its files. */
  with(changed: SourceFile): Project {
    if (!this.#latest) this.#validate();
    return new Project(
      this.files.map((file) => (file.path === changed.path ? changed : file)),
      this.settings,
      this,
    );
  }

  has(id: string): boolean {
    return this.declarations.has(id) || builtinShapes().get(id)?.traits.has("smithy.api#private") === false;
  }

  /** The absolute form of a shape id that is written in `file`. */
  resolve({ outline }: SourceFile, written: string): string {
    if (written.includes("#")) return written;
    const name = rootOf(written);
    const local = `${outline.namespace ?? ""}#${name}`;
    const inPrelude = `${PRELUDE}#${name}`;
    const id = outline.imports.get(name) ?? (!this.has(local) && this.has(inPrelude) ? inPrelude : local);
    return id + written.slice(name.length);
  }

  /** As it was loaded or, if it has been edited since or is broken, as its text now suggests. */
  shape(id: string): Shape | undefined {
    const declared = this.declarations.get(id)?.[0];
    if (!declared) return builtinShapes().get(id);
    const { file, declaration } = declared;
    const loaded = this.lastModel.shapes.get(id);
    if (!declaration.node || (loaded && this.#latest?.files.has(file))) return loaded;
    if (!this.#sketches.has(id)) {
      // Set first, to end a cycle of mixins.
      this.#sketches.set(id, undefined);
      this.#sketches.set(
        id,
        sketch(
          { resolve: (written) => this.resolve(file, written), shape: (id) => this.shape(id) },
          id,
          declaration.node,
        ),
      );
    }
    return this.#sketches.get(id);
  }

  /** The shapes that the files declare. One that several declare comes more than once. */
  shapes(): Shape[] {
    const { model, files } = this.#latest ?? this.#validate();
    const all: Shape[] = [];
    for (const file of this.files) {
      let shapes = files.get(file);
      if (!shapes) {
        shapes = file.outline.declarations.flatMap(({ id }) => this.shape(id) ?? []);
        if (files.has(file) && shapes.every((shape) => model.shapes.get(shape.id) === shape)) files.set(file, shapes);
      }
      for (const shape of shapes) all.push(shape);
    }
    return all;
  }

  member(id: string): MemberShape | undefined {
    const [root, name] = id.split("$");
    const shape = this.shape(root);
    return shape && "members" in shape ? shape.members.get(name) : undefined;
  }

  #validate(): Validation {
    if (this.#validated && this.#latest) return this.#latest;
    const sources = this.files.map(({ path, text }) => ({ file: path, text }));
    const { model, events } = validateSources(sources, this.settings.options);
    this.#latest = { model, events, files: new Map(this.files.map((file) => [file, undefined])) };
    this.#validated = true;
    return this.#latest;
  }
}
