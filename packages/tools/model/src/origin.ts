import { type Holder, rootOf, type SourceLocation } from "@swage/shapes";
import type { ValidationEvent } from "./events";
import type { Catalog } from "./merge/catalog";
import { Pinpointer } from "./pinpoint";
import type { Source } from "./source";
import type { ModelFile } from "./statements";

/** What only a model's files can tell about it. */
export class Origin {
  readonly #parts: ReadonlyMap<string, { readonly file: ModelFile; readonly text: Pinpointer }>;

  constructor(
    readonly sources: readonly Source[],
    /** One for each source. */
    private readonly files: readonly ModelFile[],
    private readonly catalog: Catalog,
  ) {
    this.#parts = new Map(
      sources.map((source, at) => [source.file, { file: files[at], text: new Pinpointer(source) }]),
    );
  }

  /** Whether a shape is surely undefined, and not just lost to an error that has been reported. */
  lacks(id: string): boolean {
    return this.catalog.lacks(id);
  }

  /** The namespace of the IDL file that a place is in. */
  namespaceAt(location: SourceLocation | undefined): string | undefined {
    return location && this.#parts.get(location.file)?.file.namespace;
  }

  metadata(key: string): SourceLocation | undefined {
    return this.files.flatMap(({ metadata }) => metadata).find((statement) => statement.key === key)?.location;
  }

  /** Where a shape or member names the shape `id`. Undefined if it has that from a mixin. */
  reference(holder: Holder, id: string): SourceLocation | undefined {
    const [statement] = this.catalog.statements.get(rootOf(holder.id)) ?? [];
    if (!statement) return this.#parts.get(holder.location.file)?.text.find(holder.location, JSON.stringify(id));
    if ("target" in holder) return statement.members.find(({ name }) => name === holder.name)?.target?.location;
    const references = [...statement.links.map(({ target }) => target), ...statement.mixins];
    return references.find((reference) => reference.id === id)?.location;
  }

  /** The event with its `path` followed, so that its location is that of the very key or value. */
  pinpoint({ path, atKey, ...event }: ValidationEvent): ValidationEvent {
    const text = event.location && this.#parts.get(event.location.file)?.text;
    if (!path || !text || !event.location) return event;
    return { ...event, location: text.follow(event.location, path, atKey === true) };
  }
}
