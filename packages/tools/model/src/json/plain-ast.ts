import {
  type DataShape,
  ENUM_VALUE,
  isIdentifier,
  isShapeId,
  type MemberShape,
  MIXIN,
  type NodeObject,
  type NodeValue,
  PRELUDE,
  type Shape,
  type SourceLocation,
  type Trait,
} from "@swage/shapes";
import type { ModelLimits } from "../limits";
import { linkedShape } from "../merge/links";
import type { Source } from "../source";
import {
  emptyFile,
  fixedMembers,
  hasNamedMembers,
  type Link,
  type ModelFile,
  parseVersion,
  propertyForm,
  SHAPE_TYPES,
} from "../statements";
import { CountedJson } from "./counted-json";

export interface PlainAst {
  /** Has only the metadata. */
  readonly file: ModelFile;
  readonly shapes: readonly Shape[];
  /** Every id that a shape or member names. */
  readonly targets: ReadonlySet<string>;
}

/** Traits that need more than being put on their shape. */
const NOT_PLAIN = [MIXIN, "smithy.api#box", "smithy.api#enum"];
const TYPES: ReadonlySet<unknown> = new Set(SHAPE_TYPES.filter((type) => type !== "set"));
const NO_MIXINS: readonly string[] = [];
const NO_MEMBERS: ReadonlyMap<string, MemberShape> = new Map();
const NO_TRAITS: ReadonlyMap<string, Trait> = new Map();

/**
 * The shapes of a JSON AST that is well formed, of version 2.0 and flat, as large models are. Undefined for any other,
 * which `parseAst` reads and reports on, and the merge then builds. Both ways give the same shapes.
 */
export function readPlainAst(source: Source, limits: ModelLimits): PlainAst | undefined {
  try {
    return new PlainReader(source, new CountedJson(source.text, limits)).read();
  } catch {
    return undefined;
  }
}

function expect(condition: boolean): asserts condition {
  if (!condition) throw new RangeError("The AST is not plain");
}

function objectOf(value: NodeValue): NodeObject {
  expect(typeof value === "object" && value !== null && !Array.isArray(value));
  return value as NodeObject;
}

class PlainReader {
  readonly #targets = new Set<string>();
  readonly #traitIds = new Set<string>();
  readonly #names = new Set<string>();

  constructor(
    private readonly source: Source,
    private readonly json: CountedJson,
  ) {}

  read(): PlainAst {
    const root = objectOf(this.json.root);
    const file = emptyFile();
    const shapes: Shape[] = [];
    expect(parseVersion(root.smithy) === 2);
    file.version = 2;
    for (const key in root) {
      this.json.skipKey();
      if (key === "smithy") continue;
      expect(key === "shapes" || key === "metadata");
      const entries = objectOf(root[key]);
      for (const name in entries) {
        const location = this.#locate(name);
        if (key === "shapes") shapes.push(this.#shape(name, objectOf(entries[name]), location));
        else file.metadata.push({ key: this.#inOrder(name), location, value: this.json.value(entries[name]) });
      }
    }
    expect(this.json.isWhole && [...this.#traitIds].every(isShapeId) && [...this.#names].every(isIdentifier));
    expect(!NOT_PLAIN.some((id) => this.#traitIds.has(id)));
    return { file, shapes, targets: this.#targets };
  }

  #locate(key: string): SourceLocation {
    return this.source.locate(this.json.key(key));
  }

  /** An object gives its keys that are numbers first. */
  #inOrder(key: string): string {
    expect(!/^\d/.test(key));
    return key;
  }

  #shape(id: string, node: NodeObject, location: SourceLocation): Shape {
    const type = node.type as Shape["type"];
    expect(TYPES.has(type) && isShapeId(id) && !id.includes("$") && !id.startsWith(`${PRELUDE}#`));
    const fixed = fixedMembers(type);
    const links: Link[] = [];
    let traits = NO_TRAITS;
    let members: Map<string, MemberShape> | undefined;
    for (const key in node) {
      const value = node[key];
      if (fixed && key === fixed[members?.size ?? 0]) {
        members = (members ?? new Map()).set(key, this.#member(id, key, value));
        continue;
      }
      this.json.skipKey();
      if (key === "traits") traits = this.#traits(objectOf(value));
      else if (key === "members" && hasNamedMembers(type)) members = this.#members(id, objectOf(value));
      else if (key !== "type") this.#links(links, type, key, value, location);
    }
    if (type === "service" || type === "resource" || type === "operation") {
      return linkedShape(
        { id, location, traits, mixins: NO_MIXINS },
        type,
        links,
        node.version as string | undefined,
        [],
      );
    }
    if (fixed) expect(members?.size === fixed.length);
    else if (type === "enum" || type === "intEnum") this.#expectValues(members);
    return { id, location, traits, mixins: NO_MIXINS, type, members: members ?? NO_MEMBERS };
  }

  #expectValues(members: DataShape["members"] | undefined): void {
    expect(members !== undefined && members.size > 0);
    for (const { traits } of members.values()) expect(traits.has(ENUM_VALUE));
  }

  #members(id: string, nodes: NodeObject): Map<string, MemberShape> {
    const members = new Map<string, MemberShape>();
    for (const name in nodes) members.set(name, this.#member(id, name, nodes[name]));
    return members;
  }

  #member(container: string, name: string, value: NodeValue): MemberShape {
    const location = this.#locate(name);
    const node = objectOf(value);
    let traits = NO_TRAITS;
    for (const key in node) {
      this.json.skipKey();
      if (key === "traits") traits = this.#traits(objectOf(node.traits));
      else expect(key === "target");
    }
    this.#names.add(name);
    return { id: `${container}$${name}`, name, target: this.#target(node.target), location, traits };
  }

  #traits(node: NodeObject): Map<string, Trait> {
    const traits = new Map<string, Trait>();
    for (const id in node) {
      this.#traitIds.add(id);
      const location = this.#locate(id);
      traits.set(id, { value: this.json.value(node[id]), location });
    }
    return traits;
  }

  #target(id: NodeValue): string {
    expect(typeof id === "string");
    this.#targets.add(id);
    return id;
  }

  #links(links: Link[], type: string, property: string, value: NodeValue, location: SourceLocation): void {
    const form = propertyForm(type, property);
    const referenceOf = (node: NodeValue): Link["target"] => {
      // Any other key is left uncounted, and so is noticed in the end.
      this.json.skipKey();
      return { id: this.#target(objectOf(node).target), location };
    };
    if (form === "version") expect(typeof value === "string" && !value.startsWith("\0"));
    else if (form === "shape") links.push({ property, target: referenceOf(value) });
    else if (form === "list") {
      expect(Array.isArray(value));
      for (const item of value) links.push({ property, target: referenceOf(item) });
    } else {
      expect(form !== undefined);
      for (const [key, item] of Object.entries(objectOf(value))) {
        this.json.skipKey();
        if (form === "map") links.push({ property, name: this.#inOrder(key), target: referenceOf(item) });
        else {
          expect(typeof item === "string" && isIdentifier(item));
          links.push({ property, name: item, target: { id: this.#target(key), location } });
        }
      }
    }
  }
}
