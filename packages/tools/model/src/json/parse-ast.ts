import { describeValue, isIdentifier, isShapeId } from "@swage/shapes";
import type { ModelLimits } from "../limits";
import type { Report } from "../report";
import { duplicateKey, type Source, SyntaxFault } from "../source";
import {
  emptyFile,
  emptyShape,
  fixedMembers,
  hasNamedMembers,
  type MemberStatement,
  type ModelFile,
  parseVersion,
  propertyForm,
  type Reference,
  SHAPE_TYPES,
  type ShapeStatement,
  type TraitStatement,
} from "../statements";
import { JsonReader } from "./reader";

/** Parses a JSON AST. A mistake in the model is reported and passed over; bad JSON ends the file. */
export function parseAst(source: Source, limits: ModelLimits, report: Report): ModelFile {
  try {
    return new AstParser(source, limits, report).parse();
  } catch (fault) {
    if (!(fault instanceof SyntaxFault)) throw fault;
    report.error(source.locate(fault.offset), fault.message);
    return { ...emptyFile(), incomplete: true };
  }
}

export function isJson({ file, text }: Source): boolean {
  return /\.json$/i.test(file) || /^\s*\{/.test(text);
}

/** Whether some JSON is meant as a model. Broken JSON that may be one counts, so that it is reported. */
export function isAst(text: string, limits: ModelLimits): boolean {
  if (!/"smithy"\s*:/.test(text)) return false;
  try {
    return new JsonReader(text, limits, () => {}).lookAhead("smithy") !== undefined;
  } catch (fault) {
    if (!(fault instanceof SyntaxFault)) throw fault;
    return true;
  }
}

class AstParser {
  readonly #file = emptyFile();
  readonly #json: JsonReader;
  /** The shape or member that is being read. */
  #shapeId: string | undefined;

  constructor(
    private readonly source: Source,
    limits: ModelLimits,
    private readonly report: Report,
  ) {
    this.#json = new JsonReader(source.text, limits, ({ offset, message }) => {
      report.warning(source.locate(offset), `${message}, and the later value is used`);
    });
  }

  parse(): ModelFile {
    let versioned = false;
    this.#entries((key, offset) => {
      if (key === "smithy") {
        versioned = true;
        const version = parseVersion(this.#json.value());
        if (!version) throw new SyntaxFault(offset, 'unsupported Smithy version: expected "1.0" or "2.0"');
        this.#file.version = version;
      } else if (key === "metadata") {
        this.#entries((key, offset) => {
          this.#file.metadata.push({ key, location: this.source.locate(offset), value: this.#json.value() });
        });
      } else if (key === "shapes")
        this.#entries((id, offset) => this.#within(isShapeId(id) ? id : undefined, () => this.#shape(id, offset)));
      else this.#ignore(key, offset);
    });
    this.#json.end();
    if (!versioned) throw new SyntaxFault(0, 'this is not a Smithy model: it has no "smithy" version');
    return this.#file;
  }

  #within<Result>(shapeId: string | undefined, read: () => Result): Result {
    const outer = this.#shapeId;
    this.#shapeId = shapeId;
    const result = read();
    this.#shapeId = outer;
    return result;
  }

  #shape(id: string, offset: number): void {
    const target = this.#reference(id, offset);
    const name = this.#json.lookAhead("type");
    if (name === "apply") {
      const traits: TraitStatement[] = [];
      this.#entries((key, offset) => (key === "traits" ? this.#traits(traits) : this.#ignore(key, offset, "type")));
      if (target) this.#file.applies.push({ target, traits });
      return;
    }
    const type = SHAPE_TYPES.find((type) => type === name);
    if (!type) this.#error(offset, `the "type" of ${id} must be one of ${SHAPE_TYPES.join(", ")} or apply`);
    else if (id.includes("$")) this.#error(offset, `${id} names a member, so its "type" must be apply`);
    else if (target) {
      const shape = emptyShape(id, type, target.location);
      this.#file.shapes.push(shape);
      this.#entries((key, offset) => this.#property(shape, key, offset));
      return;
    }
    this.#file.damaged.push(id);
    this.#json.value();
  }

  #property(shape: ShapeStatement, property: string, offset: number): void {
    const link = (name?: string): void => {
      const target = this.#target();
      if (target) shape.links.push(name === undefined ? { property, target } : { property, name, target });
    };
    const form = propertyForm(shape.type, property);
    if (property === "traits") this.#traits(shape.traits);
    else if (property === "mixins") {
      this.#items(() => {
        const target = this.#target();
        if (target) shape.mixins.push(target);
      });
    } else if (property === "members" && hasNamedMembers(shape.type)) {
      this.#entries((name, offset) => this.#member(shape.members, name, offset));
    } else if (fixedMembers(shape.type)?.includes(property)) this.#member(shape.members, property, offset);
    else if (form === "shape") link();
    else if (form === "list") this.#items(link);
    else if (form === "map") this.#entries(link);
    else if (form === "version") shape.version = this.#string() ?? "";
    else if (form === "rename") {
      this.#entries((id, offset) => {
        const [target, name] = [this.#reference(id, offset), this.#string()];
        if (target && name !== undefined) shape.links.push({ property, name, target });
      });
    } else this.#ignore(property, offset, "type");
  }

  #member(members: MemberStatement[], name: string, offset: number): void {
    if (!isIdentifier(name)) this.#error(offset, `${JSON.stringify(name)} is not a valid member name`);
    const traits: TraitStatement[] = [];
    const target = this.#within(`${this.#shapeId}$${name}`, () => this.#target(traits));
    if (target) members.push({ name, location: this.source.locate(offset), target, traits });
  }

  #traits(traits: TraitStatement[]): void {
    this.#entries((id, offset) => {
      const [trait, value] = [this.#reference(id, offset), this.#json.value()];
      if (trait) traits.push({ trait, value });
    });
  }

  /** Reads `{ "target": id }`, which has traits too where it is a member. */
  #target(traits?: TraitStatement[]): Reference | undefined {
    const start = this.#json.next();
    let target: Reference | undefined;
    let given = this.#json.peek() !== "{";
    this.#entries((key, offset) => {
      if (key === "target") {
        given = true;
        const at = this.#json.next();
        const id = this.#string();
        if (id !== undefined) target = this.#reference(id, at);
      } else if (key === "traits" && traits) this.#traits(traits);
      else this.#ignore(key, offset);
    });
    if (!given) this.#error(start, 'the property "target" is missing');
    return target;
  }

  #reference(id: string, offset: number): Reference | undefined {
    if (isShapeId(id)) return { id, location: this.source.locate(offset) };
    this.#error(offset, `${JSON.stringify(id)} is not an absolute shape id, such as "example.weather#City"`);
    return undefined;
  }

  #string(): string | undefined {
    return this.#startsWith('"', "a string") ? (this.#json.value() as string) : undefined;
  }

  #entries(read: (key: string, offset: number) => void): void {
    if (!this.#startsWith("{", "an object")) return;
    const seen = new Set<string>();
    for (let more = this.#json.open("{", "}"); more; more = this.#json.more("}")) {
      const offset = this.#json.next();
      const key = this.#json.key();
      if (seen.has(key)) throw duplicateKey(key, offset);
      seen.add(key);
      read(key, offset);
    }
  }

  #items(read: () => void): void {
    if (!this.#startsWith("[", "an array")) return;
    for (let more = this.#json.open("[", "]"); more; more = this.#json.more("]")) read();
  }

  /** Reports and skips a value of another kind. */
  #startsWith(opener: string, kind: string): boolean {
    if (this.#json.peek() === opener) return true;
    const offset = this.#json.next();
    this.#error(offset, `expected ${kind}, found ${describeValue(this.#json.value())}`);
    return false;
  }

  #ignore(key: string, offset: number, alreadyRead?: string): void {
    this.#json.value();
    if (key === alreadyRead) return;
    this.report.warning(this.source.locate(offset), `the unknown property ${JSON.stringify(key)} is ignored`, {
      shapeId: this.#shapeId,
    });
  }

  #error(offset: number, message: string): void {
    this.report.error(this.source.locate(offset), message, { shapeId: this.#shapeId });
  }
}
