import {
  breaksOn,
  change,
  FIELD,
  FLAG,
  list,
  type Namespace,
  NOT_EMPTY,
  optional,
  required,
  string,
  structure,
  trait,
} from "../define";

const NOT_A_PROPERTY = { notProperty: {} };

export const resourceTraits = (): Namespace => ({
  noReplace: trait("The resource's put operation can create an instance, but not replace one.", {
    on: "resource:test(-[put]->)",
  }),
  references: trait("The resources that the value identifies.", { on: ":is(structure, string)" }, list("Reference")),
  Reference: structure({
    resource: required("NonEmptyString"),
    ids: optional("NonEmptyStringMap", "From each identifier of the resource to the member that holds it."),
    service: "NonEmptyString",
    rel: optional("NonEmptyString", "A link relation (RFC 5988)."),
  }),
  resourceIdentifier: trait(
    "The member holds the resource's identifier of this name.",
    { on: "structure > :test(member[trait|required] > string)", ...breaksOn("remove") },
    string(NOT_EMPTY),
    NOT_A_PROPERTY,
  ),
  property: trait(
    "The member holds a property of the resource, under another name.",
    { on: FIELD, conflicts: ["resourceIdentifier"], breakingChanges: [change("remove"), change("update")] },
    structure({ name: "String" }),
  ),
  notProperty: trait(
    "The member, or any member with this trait, is no property of the resource.",
    { on: ":is(operation -[input, output]-> structure > member, [trait|trait])", ...breaksOn("add") },
    FLAG,
    NOT_A_PROPERTY,
  ),
  nestedProperties: trait(
    "The resource's properties are the members of this member's structure.",
    {
      on: "operation -[input, output]-> structure > member :test(> structure)",
      structurallyExclusive: "member",
      ...breaksOn("any"),
    },
    FLAG,
    NOT_A_PROPERTY,
  ),
});
