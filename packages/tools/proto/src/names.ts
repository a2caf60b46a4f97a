import { type Definition, type Enum, type Field, fieldsIn, groupBy, type Message } from "./definitions";

// Protobuf is stricter about names than Smithy. The wire has no names of fields or enum values, so those give way.

/** `name`, or else the first of `name_2`, `name_3` and so on that is free. */
export function freeName(name: string, isTaken: (name: string) => boolean): string {
  let free = name;
  for (let count = 2; isTaken(free); count++) free = `${name}_${count}`;
  return free;
}

const jsonNameOf = (name: string): string => name.replace(/_+(.?)/g, (_, next: string) => next.toUpperCase());
const upperFirst = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

/** The fields of all oneofs share the message's scope, with the oneofs themselves and the entries of maps. */
export function withDistinctNames({ elements, reserved }: Message): Message["elements"] {
  const taken = new Set(reserved?.names);
  const jsonNames = new Set<string>();
  const renamed = new Map<Field, Field>();
  const ownFirst = [...elements.filter((element) => "type" in element), ...fieldsIn(elements)];
  for (const field of new Set(ownFirst)) {
    const symbols = (name: string): string[] =>
      field.collection === "map" ? [name, `${upperFirst(jsonNameOf(name))}Entry`] : [name];
    const name = freeName(
      field.name,
      (each) => jsonNames.has(jsonNameOf(each)) || symbols(each).some((symbol) => taken.has(symbol)),
    );
    for (const symbol of symbols(name)) taken.add(symbol);
    jsonNames.add(jsonNameOf(name));
    renamed.set(field, { ...field, name });
  }
  return elements.map((element) => {
    if ("type" in element) return renamed.get(element) as Field;
    const name = freeName(element.name, (each) => taken.has(each));
    taken.add(name);
    return { ...element, name, fields: element.fields.map((field) => renamed.get(field) as Field) };
  });
}

/** Compilers compare the values of one enum without case, underscores or the enum's name in front. */
function comparable(value: string, { name }: Enum): string {
  const prefix = new RegExp(`^_*${[...name.replaceAll("_", "")].join("_*")}_*(?=[^_])`, "i");
  return upperFirst(jsonNameOf(value.replace(prefix, "").toLowerCase()));
}

/** Enum values share the scope of their package. One that would clash there gets its enum's name in front. */
export function separateEnumValues(definitions: readonly Definition[], subpackages: readonly string[]): void {
  const enums = definitions.filter((definition) => definition.kind === "enum");
  const uses = groupBy(
    enums.flatMap(({ values }) => values),
    ({ name }) => name,
  );
  const others = new Set(["option", "reserved", ...subpackages, ...definitions.map(({ name }) => name)]);
  const clashes = (name: string): boolean => others.has(name) || uses.get(name)?.length !== 1;
  const taken = new Set(others);
  for (const each of enums) {
    const siblings = new Set<string>();
    each.values = each.values.map((value) => {
      const name = freeName(
        clashes(value.name) ? `${each.name.toUpperCase()}_${value.name}` : value.name,
        (name) => taken.has(name) || (name !== value.name && uses.has(name)) || siblings.has(comparable(name, each)),
      );
      taken.add(name);
      siblings.add(comparable(name, each));
      return { ...value, name };
    });
  }
}
