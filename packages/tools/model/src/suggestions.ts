import { closest, nameOf, namespaceOf } from "@swage/shapes";

/** Each suggestion looks at every shape, so a model with thousands of unknown names gets only this many. */
const SUGGESTIONS = 200;

const given = new WeakMap<object, number>();

/** `model` is any object that stands for the model, by which suggestions are counted. */
function rationed(model: object, candidates: () => string[]): string[] {
  const count = given.get(model) ?? 0;
  given.set(model, count + 1);
  return count < SUGGESTIONS ? candidates() : [];
}

/** An id that is spelt nearly the same. */
export function misspelling(id: string, model: object, candidates: () => string[]): string | undefined {
  return closest(id, rationed(model, candidates));
}

/** An id whose name is the same or nearly so, in any namespace but for choice in the same. */
export function suggestion(id: string, model: object, candidates: () => string[]): string | undefined {
  const all = rationed(model, candidates);
  const ordered = [...all.filter((candidate) => namespaceOf(candidate) === namespaceOf(id)), ...all];
  const name = closest(nameOf(id), ordered.map(nameOf));
  return ordered.find((candidate) => nameOf(candidate) === name);
}
