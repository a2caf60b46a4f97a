import {
  breaksOn,
  change,
  enumeration,
  list,
  map,
  type Namespace,
  NOT_EMPTY,
  optional,
  refersTo,
  required,
  string,
  structure,
  trait,
} from "../define";

const ON_TRAIT = { on: "structure[trait|trait]", ...breaksOn("presence") };

/** The traits that define other traits, and those that steer validation. */
export const definitionTraits = (): Namespace => ({
  trait: trait(
    "Makes the shape a trait, whose values have this shape.",
    {
      on: ":is(simpleType, list, map, structure, union)",
      breakingChanges: [
        change("presence"),
        change("any", "/structurallyExclusive"),
        change("update", "/conflicts", "NOTE", "A new conflict can make a model invalid that was valid before."),
      ],
    },
    structure({
      selector: optional("String", "The shapes that the trait can go on."),
      structurallyExclusive: optional(
        "StructurallyExclusive",
        "Allows it on only one member of a structure, or on only one member's target.",
      ),
      conflicts: optional("NonEmptyStringList", "Traits that cannot be on the same shape."),
      breakingChanges: optional("TraitDiffRules", "The changes to it that a diff reports."),
    }),
  ),
  StructurallyExclusive: enumeration(["member", "target"]),
  TraitDiffRules: list("TraitDiffRule", NOT_EMPTY),
  TraitDiffRule: structure({
    path: optional("String", "A JSON pointer into the trait's value. The default is all of it."),
    change: required("TraitChangeType"),
    severity: optional("Severity", undefined, { default: "ERROR" }),
    message: "String",
  }),
  TraitChangeType: enumeration(["update", "add", "remove", "presence", "any"]),
  Severity: enumeration(["NOTE", "WARNING", "DANGER", "ERROR"]),

  protocolDefinition: trait(
    "The trait stands for a protocol.",
    ON_TRAIT,
    structure({
      traits: optional("TraitShapeIdList", "The traits that an implementation must understand."),
      noInlineDocumentSupport: optional("Boolean", "The protocol cannot carry documents.", {
        deprecated: { message: "Say this with @traitValidators." },
      }),
    }),
  ),
  authDefinition: trait(
    "The trait stands for an authentication scheme.",
    ON_TRAIT,
    structure({ traits: optional("TraitShapeIdList", "The traits that an implementation must understand.") }),
  ),
  TraitShapeIdList: list("TraitShapeId"),
  TraitShapeId: string(refersTo("[trait|trait]")),

  traitValidators: trait(
    "Selectors, by event id, that find faults in or around each shape that has the trait.",
    { on: "[trait|trait]" },
    map(optional("String", undefined, NOT_EMPTY), "TraitValidator"),
  ),
  TraitValidator: structure({
    selector: required("String", "Starts from the shape that has the trait. Each match is an event."),
    message: "String",
    severity: optional("Severity", undefined, { default: "ERROR" }),
  }),
  suppress: trait(
    "The ids of validation events that are expected on this shape.",
    {},
    list(optional("String", undefined, NOT_EMPTY)),
  ),

  metadata: trait(
    "The value of a metadata key must have this shape.",
    { on: "dataType :not([trait|input]) :not([trait|output])" },
    structure({ key: required("String", undefined, NOT_EMPTY) }),
  ),
  ShapeClosures: list("ShapeClosure", { metadata: { key: "shapeClosures" } }),
  ShapeClosure: structure({
    id: required("ClosureId"),
    includeNamespaces: optional("Namespaces", undefined, { default: [] }),
    includeBySelector: optional("String", undefined, NOT_EMPTY),
    rename: optional("Renames", undefined, { default: {} }),
    documentation: "CommonMark",
  }),
  ClosureId: string({ idRef: { failWhenMissing: false } }),
  Namespaces: list("String", { uniqueItems: {} }),
  Renames: map(
    optional("String", undefined, refersTo(":not(:is(member, service, resource, operation))")),
    "Identifier",
  ),
  CommonMark: string({ mediaType: "text/markdown; charset=UTF-8; variant=CommonMark" }),
  Identifier: string({ pattern: "^(_+[a-zA-Z0-9]|[a-zA-Z])\\w*$" }),
});
