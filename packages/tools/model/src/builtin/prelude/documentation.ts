import {
  change,
  clientTrait,
  FIELD,
  list,
  map,
  type Namespace,
  NOT_EMPTY,
  OPERATION,
  optional,
  required,
  STRING,
  structure,
  trait,
} from "../define";

export const documentationTraits = (): Namespace => ({
  documentation: clientTrait("Describes the shape, in CommonMark. A `///` comment sets it too.", {}, STRING),
  deprecated: clientTrait(
    "The shape should no longer be used.",
    {},
    structure({
      message: optional("String", "Why, and what to use."),
      since: optional("String", "A date or version."),
    }),
  ),
  examples: trait("Sample calls of the operation.", { on: OPERATION }, list("Example")),
  Example: structure({
    title: required("String"),
    documentation: "String",
    input: "Document",
    output: "Document",
    error: optional("ExampleError", "What the call fails with, in place of an output."),
    allowConstraintErrors: optional("Boolean", "The input breaks a constraint on purpose."),
  }),
  ExampleError: structure({
    shapeId: optional("String", undefined, { idRef: { selector: "structure[trait|error]" } }),
    content: "Document",
  }),
  externalDocumentation: trait(
    "Links to more about the shape, by their titles.",
    {},
    map("NonEmptyString", "NonEmptyString", NOT_EMPTY),
  ),
  internal: trait("The shape is not meant for the service's customers.", {
    breakingChanges: [change("remove", undefined, "WARNING", "Without @internal, customers can see the shape.")],
  }),
  recommended: trait(
    "The member is optional, but callers should set it.",
    { on: FIELD, conflicts: ["required"] },
    structure({ reason: "String" }),
  ),
  sensitive: trait("Values of the shape must be kept out of logs and messages.", {
    on: { selector: ":not(:test(service, operation, resource, member))", where: "a data shape, and not on a member" },
  }),
  since: trait("The version or date at which the shape was added.", {}, STRING),
  tags: trait("Labels by which shapes can be grouped and filtered.", {}, list("String")),
  title: clientTrait("A name for the shape that people can read.", {}, STRING),
  unstable: trait("The shape may still change."),
});
