import {
  fieldOf,
  groupBy,
  type Holder,
  isBuiltin,
  listed,
  type ModelIndex,
  type Rule,
  reportProblems,
  traitValue,
  ValueChecker,
} from "@swage/model";

const RESERVED = ["severityOverrides", "suppressions", "validators"];

/** By key, the shapes that @metadata gives to it. */
function typesOf(index: ModelIndex): Map<string, Holder[]> {
  const prelude = index.get("smithy.api#ShapeClosures") ?? [];
  return groupBy(
    new Set([prelude, index.withTrait("metadata")].flat()),
    (shape) => traitValue<{ key: string }>(shape, "metadata")?.key,
  );
}

export const metadataTrait: Rule = {
  id: "MetadataTrait",
  check({ index, error }) {
    const details = { trait: "metadata", path: ["key"] };
    for (const [key, shapes] of typesOf(index)) {
      for (const shape of shapes.filter((each) => !isBuiltin(each))) {
        if (RESERVED.includes(key)) error(shape, `the metadata key ${key} is reserved`, details);
        else if (shapes.length > 1)
          error(shape, `the metadata key ${key} has several shapes: ${listed(shapes)}`, details);
      }
    }
  },
};

export const typedMetadata: Rule = {
  id: "TypedMetadata",
  check(context) {
    const checker = new ValueChecker(context.index, { base64: true, allowZero: true });
    for (const [key, shapes] of typesOf(context.index)) {
      const value = fieldOf(context.model.metadata, key);
      if (value === undefined || shapes.length > 1) continue;
      const details = { id: `TypedMetadata.${key}`, metadata: key };
      reportProblems(context, undefined, `the metadata ${key}`, checker.check(value, shapes[0]), details);
    }
  },
};
