import { membersOf, type Schema } from "@swage/schema";
import { loadRe2, patternOf } from "./patterns";

const SHOWN_PLACES = 3;

/** Warns of each pattern that cannot be checked in linear time. Gives a promise if one must wait for RE2. */
export function preparePatterns(
  shapes: Iterable<Schema>,
  patternChars: number,
  warn: (message: string) => void,
): Promise<void> | undefined {
  const places = new Map<string, string[]>();
  const note = (pattern: string | undefined, place: string): void => {
    if (pattern !== undefined) places.set(pattern, [...(places.get(pattern) ?? []).slice(0, SHOWN_PLACES), place]);
  };
  for (const shape of shapes) {
    note(shape.traits.pattern, shape.id);
    for (const { name, traits } of membersOf(shape)) note(traits.pattern, `${shape.id}$${name}`);
  }
  for (const [pattern, ids] of places) {
    const { engine } = patternOf(pattern);
    const subject = `The pattern ${pattern} of ${ids.map((id, index) => (index < SHOWN_PLACES ? id : "others")).join(", ")}`;
    if (engine === "none") warn(`${subject} is no ECMAScript regular expression, so it is not checked`);
    if (engine !== "bounded") continue;
    warn(
      `${subject} cannot be checked in linear time, so a value is refused if it takes too many steps or has more than ${patternChars} characters (limits.patternChars)`,
    );
  }
  return [...places.keys()].some((pattern) => patternOf(pattern).engine === "re2") ? loadRe2() : undefined;
}
