import type { Definition, Enum, Field, Message, Notes, Oneof, Payload, Service } from "./definitions";

/** Spells a reference from the file that is being printed. */
export type Refer = (definition: Definition) => string;

const DEPRECATED = "option deprecated = true;";

function comment({ docs = "" }: Notes): string[] {
  const text = docs.replace(/(?![\t\r\n])\p{Cc}/gu, " ").trim();
  if (text === "") return [];
  const lines = text.split(/\r\n?|\n/);
  const prefixed = (mark: string): string[] => lines.map((line) => `${mark} ${line}`.trimEnd());
  return lines.length === 1 || /\*\/|\/\*/.test(text) ? prefixed("//") : ["/**", ...prefixed(" *"), " */"];
}

function block(heading: string, notes: Notes, body: readonly string[]): string[] {
  const lines = notes.deprecated ? [DEPRECATED, ...body] : body;
  if (lines.length === 0) return [...comment(notes), `${heading} {}`];
  return [...comment(notes), `${heading} {`, ...lines.map((line) => `  ${line}`), "}"];
}

function numbered(start: string, item: Notes & { readonly number: number }): string[] {
  return [...comment(item), `${start} = ${item.number}${item.deprecated ? " [deprecated = true]" : ""};`];
}

function printElement(element: Field | Oneof, refer: Refer): string[] {
  if ("fields" in element) {
    return block(
      `oneof ${element.name}`,
      element,
      element.fields.flatMap((field) => printElement(field, refer)),
    );
  }
  const { type, collection, name } = element;
  const one = typeof type === "string" ? type : refer(type);
  const spelt = collection === "map" ? `map<string, ${one}>` : collection === "list" ? `repeated ${one}` : one;
  return numbered(`${spelt} ${name}`, element);
}

function printMessage(message: Message, refer: Refer): string[] {
  const { ranges = [], names = [] } = message.reserved ?? {};
  const reserved = [
    ranges.map(([start, end]) => (start === end ? start : `${start} to ${end}`)),
    names.map((name) => `"${name}"`),
  ].flatMap((items) => (items.length > 0 ? `reserved ${items.join(", ")};` : []));
  const elements = message.elements.flatMap((element) => printElement(element, refer));
  return block(`message ${message.name}`, message, [...reserved, ...elements]);
}

function printEnum(definition: Enum): string[] {
  return block(
    `enum ${definition.name}`,
    definition,
    definition.values.flatMap((value) => numbered(value.name, value)),
  );
}

function printService(service: Service, refer: Refer): string[] {
  const spelt = ({ type, streams }: Payload): string => `(${streams ? "stream " : ""}${refer(type)})`;
  const methods = service.methods.flatMap((method) => {
    const heading = `rpc ${method.name}${spelt(method.request)} returns ${spelt(method.response)}`;
    return method.deprecated ? block(heading, method, []) : [...comment(method), `${heading};`];
  });
  return block(`service ${service.name}`, service, methods);
}

export function printDefinition(definition: Definition, refer: Refer): string[] {
  if (definition.kind === "enum") return printEnum(definition);
  return definition.kind === "message" ? printMessage(definition, refer) : printService(definition, refer);
}
