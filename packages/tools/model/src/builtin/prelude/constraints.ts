import {
  breaksOn,
  change,
  clientTrait,
  lenient,
  list,
  type Namespace,
  NOT_EMPTY,
  optional,
  required,
  STRING,
  string,
  structure,
  TEXT,
  trait,
} from "../define";

export const constraintTraits = (): Namespace => ({
  length: clientTrait(
    "Bounds the characters of a string, the bytes of a blob or the entries of a list or map.",
    {
      on: {
        selector: ":test(list, map, string, blob, member > :is(list, map, string, blob))",
        where: "a string, blob, list or map, or a member that targets one",
      },
    },
    structure({ min: "Long", max: "Long" }),
  ),
  range: clientTrait(
    "Bounds a number. Both ends are included.",
    { on: { selector: ":test(number, member > number)", where: "a number, or a member that targets one" } },
    structure({ min: "BigDecimal", max: "BigDecimal" }),
  ),
  pattern: clientTrait(
    "A regular expression that the string must match, anywhere unless it is anchored.",
    {
      on: TEXT,
      breakingChanges: [
        change("add", undefined, "WARNING", "This is safe only if every value in use already matches."),
        change("update", undefined, "NOTE", "The new pattern should accept all that the old one did."),
      ],
    },
    STRING,
  ),
  uniqueItems: trait("No two items of the list are equal.", {
    on: {
      selector: "list :not(> member ~> :is(float, double, document))",
      where: "a list that holds no float, double or document at any depth",
    },
    conflicts: ["sparse"],
    breakingChanges: [change("presence", undefined, "WARNING")],
  }),
  idRef: trait(
    "The string is the absolute id of a shape.",
    { on: TEXT },
    structure({
      selector: optional("String", "What that shape must match.", { default: "*" }),
      failWhenMissing: optional("Boolean", "The shape must be in the model."),
      errorMessage: "String",
    }),
  ),
  private: trait("Only its own namespace can refer to the shape."),
  enum: clientTrait(
    "The values that a string can have.",
    { on: "string :not(enum)", ...breaksOn("presence") },
    list("EnumDefinition", NOT_EMPTY),
    { deprecated: { message: "Use an enum shape.", since: "2.0" } },
  ),
  EnumDefinition: structure({
    value: required("NonEmptyString"),
    name: "EnumConstantBodyName",
    documentation: "String",
    tags: "EnumTags",
    deprecated: "Boolean",
  }),
  EnumConstantBodyName: lenient(string({ pattern: "^[a-zA-Z_]+[a-zA-Z_0-9]*$" })),
  EnumTags: lenient(list("NonEmptyString")),
});
