import { type DataShape, nameOf, namespaceOf, type Shape, UNIT } from "@swage/model";
import type { Report } from "./report";
import type { Scope } from "./scope";
import type { Settings } from "./settings";
import { hasTrait } from "./traits";

export const capitalize = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Whether a shape's schema stands among the components, and not where it is used. */
export function isNamed(shape: DataShape, settings: Settings): boolean {
  if (shape.type === "map") return !settings.useInlineMaps;
  if (shape.type === "intEnum") return !settings.disableIntEnums;
  return shape.type === "structure" || shape.type === "union" || shape.type === "enum" || hasTrait(shape, "enum");
}

/** Gives each component a name of its own. */
export class Names {
  readonly #byKey = new Map<string, string>();
  readonly #owners = new Map<string, string>();

  constructor(
    private readonly scope: Scope,
    private readonly settings: Settings,
    report: Report,
  ) {
    const shapes = [...scope.shapes.values()];
    const usesUnit = shapes.some(
      ({ type, members }) => type === "union" && [...members.values()].some(({ target }) => target === UNIT),
    );
    for (const shape of shapes) {
      if (!isNamed(shape, settings) || (shape.id === UNIT && !usesUnit)) continue;
      let name = this.tidy(this.inService(shape));
      if (this.has(name) && shape.type === "map") name += namespaceOf(shape.id).split(".").map(capitalize).join("");
      const owner = this.#owners.get(name);
      if (owner) report.refuse("NameConflict", shape, `${owner} is also called ${name}. Rename one in the service`);
      this.#take(shape.id, name);
    }
  }

  /** A shape's name after the service's `rename`. */
  inService({ id }: Shape): string {
    return this.scope.service.rename.get(id) ?? nameOf(id);
  }

  tidy(name: string): string {
    return this.settings.alphanumericOnlyRefs ? name.replace(/[^A-Za-z0-9]/g, "") : name;
  }

  /** Undefined for a shape that is no component. */
  of({ id }: Shape): string | undefined {
    return this.#byKey.get(id);
  }

  has(name: string): boolean {
    return this.#owners.has(name);
  }

  /** A name for what is not a shape, the same each time for one key: the wanted one, with a number if that is taken. */
  invent(key: string, wanted: string): string {
    const known = this.#byKey.get(key);
    if (known !== undefined) return known;
    const base = this.tidy(wanted);
    let name = base;
    for (let count = 2; this.has(name); count++) name = `${base}${count}`;
    return this.#take(key, name);
  }

  #take(key: string, name: string): string {
    this.#byKey.set(key, name);
    this.#owners.set(name, key);
    return name;
  }
}
