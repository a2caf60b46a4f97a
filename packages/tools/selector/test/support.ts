import { assembleModel } from "@swage/model";
import { graphOf, parseSelector } from "../src";

export const modelOf = (body: string) =>
  assembleModel([{ file: "test.smithy", text: `$version: "2"\nnamespace zoo\n${body}` }]);

export const namesOf = (shapes) =>
  [...new Set([...shapes].map(({ id }) => id))]
    .filter((id) => id.startsWith("zoo#"))
    .map((id) => id.slice(4))
    .sort()
    .join(" ");

/** The names that a selector yields in the test namespace. Each way of asking must give the same. */
export function run(model, text: string) {
  const names = namesOf(parseSelector(text).select(model));
  expect(namesOf(graphOf(model).all().filter(parseSelector(text).matcher(model)))).toBe(names);
  expect(
    namesOf(
      parseSelector(text)
        .matches(model)
        .map(({ shape }) => shape),
    ),
  ).toBe(names);
  return names;
}
