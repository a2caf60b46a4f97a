import { membersOf, nameOf, type Shape } from "@swage/model";
import { parseSelector } from "@swage/selector";
import type { Settings } from "../settings";
import type { Linter } from "./linter";
import { fieldsOf, ownShapes } from "./shapes";

const TIME_NAMES = [
  /[Tt]imestamp/,
  /^(?:[Tt]ime|[Dd]ate)(?:$|[_A-Z])/,
  /(?:[a-z]|_)(?:Time|Date|At|On|Since)$|_(?:time|date|at|on|since)$/,
];

export const shouldHaveUsedTimestamp: Linter = {
  name: "ShouldHaveUsedTimestamp",
  configure(settings) {
    const patterns = [...TIME_NAMES, ...readPatterns(settings, "additionalPatterns")];
    const namesTime = (name: string): boolean => patterns.some((pattern) => pattern.test(name));
    const scalars = parseSelector(":is(string, number) :not(enum)");
    return ({ model, danger }) => {
      const isScalar = scalars.matcher(model);
      const mayBeTime = (shape: Shape): boolean =>
        shape.type === "structure" || shape.type === "list"
          ? membersOf(shape).every(({ target }) => model.shapes.get(target)?.type === "timestamp")
          : shape.type === "timestamp" || shape.type === "enum";
      for (const shape of ownShapes(model)) {
        const name = nameOf(shape.id);
        if (isScalar(shape) && namesTime(name))
          danger(shape, `the ${shape.type} ${name} is named like a time: make it a timestamp`);
        for (const member of fieldsOf(shape)) {
          const target = model.shapes.get(member.target);
          if (!target || !namesTime(member.name) || mayBeTime(target)) continue;
          danger(member, `${member.name} is named like a time, but targets the ${target.type} ${target.id}`);
        }
      }
    };
  },
};

/** Each must match a whole name. A leading `(?i)`, as Java writes it, ignores case. */
function readPatterns(settings: Settings, key: string): RegExp[] {
  return (settings.texts(key) ?? []).map((pattern) => {
    try {
      const { source } = new RegExp(pattern.replace(/^\(\?i\)/, ""));
      return new RegExp(`^(?:${source})$`, pattern.startsWith("(?i)") ? "i" : "");
    } catch (error) {
      return settings.fail(key, `has a pattern that cannot be read. ${(error as Error).message}`);
    }
  });
}
