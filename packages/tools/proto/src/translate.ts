import {
  enumNumbersOf,
  formOf,
  isCalendarEnum,
  isRepeated,
  isStandardMessage,
  isWrapped,
  messageOfCall,
  type Numbered,
  placesOf,
} from "@swage/codec-protobuf";
import { schemaOf } from "@swage/lowering";
import {
  type DataShape,
  type MemberShape,
  type Model,
  namespaceOf,
  operationsOf,
  type ServiceShape,
} from "@swage/model";
import {
  asMember,
  elementOf,
  isEventStream,
  isUnit,
  type Member,
  membersOf,
  nameOf,
  type Schema,
  type SimpleSchema,
} from "@swage/schema";
import { enumMembersOf, notesOf, reservedIn } from "./annotations";
import type { Definition, Enum, Field, FieldType, Message, Payload } from "./definitions";
import { freeName, withDistinctNames } from "./names";
import { standard, standardWrapper } from "./standard";

/** Turns shapes into definitions, with all that those refer to. */
export class Translator {
  /** By the id that a shape of that name would have. */
  readonly #definitions = new Map<string, Definition>();
  /** Messages that have yet to get their fields. A queue keeps a long chain of shapes off the call stack. */
  readonly #unfilled: (() => void)[] = [];

  constructor(readonly model: Model) {}

  addService(shape: ServiceShape): void {
    const operations = operationsOf(this.model, shape);
    const methods = operations.map((operation) => ({
      name: nameOf(operation),
      ...notesOf(operation),
      request: this.#payload(operation.input),
      response: this.#payload(operation.output),
    }));
    this.#definitions.set(shape.id, { kind: "service", ...this.#heading(shape), methods });
    for (const id of [shape, ...operations].flatMap(({ errors }) => errors)) this.addShape(id);
  }

  /** Does nothing for a shape that needs no definition of its own. */
  addShape(id: string): void {
    const member = asMember(schemaOf(this.model, id));
    if (!isRepeated(member) && !member.target.traits.protoInlinedOneOf) this.#typeOf(member, []);
  }

  finish(): Definition[] {
    for (const fill of this.#unfilled) fill();
    return [...this.#definitions.values()];
  }

  #shapeOf({ id }: Schema): DataShape {
    return this.model.shapes.get(id) as DataShape;
  }

  #heading(shape: DataShape | ServiceShape): Omit<Enum, "kind" | "values"> {
    return { package: namespaceOf(shape.id), name: nameOf(shape), location: shape.location, ...notesOf(shape) };
  }

  #payload(id: string): Payload {
    const structure = schemaOf(this.model, id);
    const streams = membersOf(structure).some(({ target }) => isEventStream(target));
    return { type: this.#aggregate(messageOfCall(structure)), streams };
  }

  #message(schema: Schema, elements: () => Message["elements"], id = schema.id): Message {
    const known = this.#definitions.get(id);
    if (known) return known as Message;
    const shape = this.#shapeOf(schema);
    const heading = { ...this.#heading(shape), name: nameOf({ id }) };
    const message: Message = { kind: "message", ...heading, elements: [], reserved: reservedIn(shape) };
    this.#definitions.set(id, message);
    this.#unfilled.push(() => {
      message.elements = withDistinctNames({ ...message, elements: elements() });
    });
    return message;
  }

  #aggregate(schema: Schema): Message {
    if (isUnit(schema)) return standard("Empty") as Message;
    return this.#message(schema, () => {
      const places = placesOf(schema);
      if (schema.kind === "union") {
        return [{ name: "definition", fields: places.map(({ fields }) => this.#variant(schema, fields[0])) }];
      }
      return places.map(({ member, isOneof, fields }) => {
        if (!isOneof) return this.#field(schema, fields[0]);
        const docs = notesOf(this.#memberShape(schema, member)).docs ?? notesOf(this.#shapeOf(member.target)).docs;
        return { name: member.name, docs, fields: fields.map((field) => this.#variant(member.target, field)) };
      });
    });
  }

  #enum(schema: SimpleSchema): Enum {
    if (isCalendarEnum(schema)) return standard(nameOf(schema)) as Enum;
    const known = this.#definitions.get(schema.id);
    if (known) return known as Enum;
    const shape = this.#shapeOf(schema);
    const numbers = enumNumbersOf(schema);
    const values = enumMembersOf(shape).map((member, index) => ({ ...member, number: numbers[index] }));
    // proto3 demands that the zero comes first.
    values.sort((a, b) => Number(b.number === 0) - Number(a.number === 0));
    const definition: Enum = { kind: "enum", ...this.#heading(shape), values };
    this.#definitions.set(schema.id, definition);
    return definition;
  }

  #memberShape(container: Schema, { name }: Member): MemberShape {
    return this.#shapeOf(container).members.get(name) as MemberShape;
  }

  #field(container: Schema, { member, number }: Numbered): Field {
    const shape = this.#memberShape(container, member);
    const held = isRepeated(member) ? this.#bare(member) : { type: this.#typeOf(member, [...shape.traits.keys()]) };
    return { name: member.name, number, ...notesOf(shape), ...held };
  }

  /** A oneof cannot hold a repeated field. */
  #variant(union: Schema, { member, number }: Numbered): Field {
    const traits = isRepeated(member) ? { ...member.traits, protoWrapped: true as const } : member.traits;
    return this.#field(union, { member: { ...member, traits }, number });
  }

  /** What a member is without its wrapper. */
  #bare(member: Member): Pick<Field, "type" | "collection"> {
    const { target } = member;
    const form = formOf(member);
    if (form === "list" || form === "map") {
      const element = elementOf(target);
      return { collection: form, type: this.#typeOf(element, [...this.#memberShape(target, element).traits.keys()]) };
    }
    if (form === "structure" || form === "union") return { type: this.#aggregate(target) };
    if (form === "enum") return { type: this.#enum(target as SimpleSchema) };
    return { type: form === "Value" || isStandardMessage(form) ? standard(form) : form };
  }

  /** The member as one value. `traitIds` are all the member's own, of which a schema keeps only some. */
  #typeOf(member: Member, traitIds: readonly string[]): FieldType {
    if (!isWrapped(member) && !isRepeated(member)) return this.#bare(member).type;
    const { target } = member;
    const form = formOf(member);
    const value = (): Field[] => [{ name: "value", number: 1, ...this.#bare(member) }];
    if (form === "enum") return this.#message(target, value, this.#wrapperId(target));
    const hasOwn = target.traits.protoWrapped && form === formOf(asMember(target));
    if (hasOwn || form === "list" || form === "map") return this.#message(target, value);
    const formats = [...traitIds, ...this.#shapeOf(target).traits.keys()].map(
      (id) => /^alloy#(\w+)Format$/.exec(id)?.[1],
    );
    const hints = [target.kind, ...formats].map((hint = "") => (hint === "date" ? "localdate" : hint.toLowerCase()));
    return standardWrapper(form, hints);
  }

  /** An enum has its shape's name, so its wrapper needs another. */
  #wrapperId({ id }: Schema): string {
    return freeName(`${id}Value`, (each) => this.model.shapes.has(each));
  }
}
