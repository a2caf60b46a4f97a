import { asList, asText, fieldOf, isIdentifier, nameOf } from "@swage/model";
import { keyText, type ObjectNode } from "@swage/syntax";
import { docsOf } from "../hover";
import { idRefOf, type Slot, slotIn, slotOf } from "../slots";
import { matcherOf, shapesThat } from "./shapes";
import { type Candidate, type Cursor, keywords, type Suggestion, stringSuggestion } from "./suggestion";

/** What fits at the cursor in the value of a trait or a default. */
export function valuesAt(cursor: Cursor): Candidate[] {
  const { project, file, path } = cursor;
  const [object, parent, node] = path.slice(-3);
  if (parent.kind === "entry" && parent.key === node && object.kind === "object") {
    return keysOf(cursor, slotOf(project, file, path.slice(0, -2)), object);
  }
  const slot = slotOf(project, file, path);
  // A lone word in a trait's parentheses is read as a value.
  const isKey = parent.kind === "trait" && /^(?:structure|union|map)$/.test(slot?.shape.type ?? "");
  return isKey ? keysOf(cursor, slot, undefined) : slot ? valuesOf(cursor, slot) : [];
}

function keysOf(cursor: Cursor, slot: Slot | undefined, object: ObjectNode | undefined): Candidate[] {
  const { project } = cursor;
  if (slot?.shape.type === "map") {
    const key = slotIn(project, slot, "key");
    return key ? valuesOf(cursor, key, true) : [];
  }
  if (slot?.shape.type !== "structure" && slot?.shape.type !== "union") return [];
  return unusedKeys(
    cursor,
    object,
    [...slot.shape.members.values()].map((member) => ({
      label: member.name,
      type: "member",
      detail: nameOf(member.target) + (member.traits.has("smithy.api#required") ? " (required)" : ""),
      docs: docsOf(member),
    })),
  );
}

/** The keys that an object does not have yet, each with a colon unless one follows the cursor. */
export function unusedKeys(
  { file, path, quoted }: Cursor,
  object: { readonly items: readonly Pick<ObjectNode["items"][number], "key">[] } | undefined,
  keys: readonly Suggestion[],
): Suggestion[] {
  const given = new Set(object?.items.map(({ key }) => keyText(key)));
  const colon = quoted || /^\s*:/.test(file.lineAfter(path[path.length - 1].end)) ? "" : ": ";
  return keys.filter(({ label }) => !given.has(label)).map((key) => ({ ...key, text: key.label + colon }));
}

function valuesOf(cursor: Cursor, slot: Slot, isKey = false): Candidate[] {
  const { shape } = slot;
  const idRef = idRefOf(slot);
  if (idRef)
    return isKey && !cursor.quoted ? [] : shapesThat(cursor, matcherOf(idRef.value, cursor.project.lastModel), true);
  if (shape.type === "boolean") return cursor.quoted ? [] : keywords(["true", "false"]);
  if (shape.type === "enum" || shape.type === "intEnum") {
    return [...shape.members.values()].flatMap((member) => {
      const value = `${member.traits.get("smithy.api#enumValue")?.value ?? member.name}`;
      const more = { type: "enumMember", detail: member.name, docs: docsOf(member) };
      if (shape.type === "enum") return [{ ...stringSuggestion(cursor, value), ...more }];
      return cursor.quoted || isIdentifier(value) ? [] : [{ label: value, ...more }];
    });
  }
  const values = asList(shape.traits.get("smithy.api#enum")?.value).flatMap(
    (each) => asText(fieldOf(each, "value")) ?? [],
  );
  return values.map((value) => stringSuggestion(cursor, value, "enumMember"));
}
