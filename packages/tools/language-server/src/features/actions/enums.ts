import { isIdentifier } from "@swage/model";
import { commentsIn, keyText, type ObjectNode, type ShapeNode, type StringNode, type ValueNode } from "@swage/syntax";
import { type Action, remove } from "./action";
import type { Migration } from "./migration";

const KEYS = /^(?:value|name|documentation|tags|deprecated)$/;

/** Turns a string with @enum into an enum shape. Undefined where the trait is wrong, or an enum cannot say the same. */
export function enumStep(migration: Migration, shape: ShapeNode): Action | undefined {
  const { file } = migration;
  const { keyword, name, mixins, end } = shape;
  const trait = migration.find(shape, "enum");
  const items = trait?.value?.kind === "array" ? trait.value.items : [];
  const definitions = items.filter(isDefinition);
  if (!trait || !keyword || !name || mixins || items.length === 0 || definitions.length < items.length)
    return undefined;
  const taken = new Set(definitions.flatMap((each) => stringOf(each, "name")?.value.toUpperCase() ?? []));
  const lines = definitions.flatMap((definition, index) => {
    const comments = commentsIn(
      file.tree,
      items[index - 1]?.end ?? trait.start,
      index === items.length - 1 ? trait.end : definition.end,
    );
    return [...comments.map(({ text }) => text.replace(/^\/{3,}/, "//")), ...memberLines(migration, definition, taken)];
  });
  const indent = /^[ \t]*/.exec(file.lineBefore(keyword.start))?.[0];
  const body = ` {\n${lines.map((line) => `${indent}    ${line}\n`).join("")}${indent}}`;
  const edits = [remove(file, trait), file.replace(keyword, "enum"), file.insert(end, body)];
  return { start: trait.start, end, title: `Change ${name.text} to an enum shape`, edits };
}

function isDefinition(node: ValueNode): node is ObjectNode {
  if (node.kind !== "object" || !node.items.every(({ key }) => KEYS.test(keyText(key)))) return false;
  const name = fieldOf(node, "name");
  return Boolean(stringOf(node, "value")?.value) && (!name || (name.kind === "string" && isIdentifier(name.value)));
}

function fieldOf({ items }: ObjectNode, name: string): ValueNode | undefined {
  return items.find(({ key }) => keyText(key) === name)?.value;
}

function stringOf(object: ObjectNode, name: string): StringNode | undefined {
  const node = fieldOf(object, name);
  return node?.kind === "string" ? node : undefined;
}

function memberLines(migration: Migration, definition: ObjectNode, taken: Set<string>): string[] {
  const { file } = migration;
  const value = stringOf(definition, "value")?.value ?? "";
  const name = stringOf(definition, "name")?.value ?? freeName(value, taken);
  const docs = stringOf(definition, "documentation")?.value;
  const tags = fieldOf(definition, "tags");
  const deprecated = fieldOf(definition, "deprecated");
  // A comment cannot hold a control character.
  const docLines =
    docs === undefined
      ? []
      : /(?![\n\t])\p{Cc}/u.test(docs)
        ? [`${migration.spell("documentation")}(${JSON.stringify(docs)})`]
        : docs.split("\n").map((line) => (line ? `/// ${line}` : "///"));
  return [
    ...docLines,
    ...(tags?.kind === "array"
      ? [`${migration.spell("tags")}([${tags.items.map((tag) => file.slice(tag)).join(", ")}])`]
      : []),
    ...(deprecated && file.slice(deprecated) === "true" ? [migration.spell("deprecated")] : []),
    name === value ? name : `${name} = ${JSON.stringify(value)}`,
  ];
}

/** A name for a value that has none, such as T2_MICRO for `t2.micro`. */
function freeName(value: string, taken: Set<string>): string {
  const words = value
    .replace(/(?<=[a-z])(?=[A-Z])|[^A-Za-z\d]+/g, "_")
    .replace(/^_|_$/g, "")
    .toUpperCase();
  const base = /^[A-Z]/.test(words) ? words : words ? `VALUE_${words}` : "VALUE";
  let name = base;
  for (let count = 2; taken.has(name); count++) name = `${base}_${count}`;
  taken.add(name);
  return name;
}
