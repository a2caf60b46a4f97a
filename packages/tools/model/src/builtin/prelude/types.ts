import {
  breaksOn,
  clientTrait,
  type Definition,
  DOCUMENT,
  enumeration,
  exported,
  FIELD,
  list,
  map,
  type Namespace,
  NOT_EMPTY,
  optional,
  refersTo,
  STRUCTURE,
  string,
  structure,
  trait,
} from "../define";

const simple = (type: Definition["type"], traits = {}): Definition => exported({ type, traits });
const NUMBERS = "boolean, byte, short, integer, long, float, double";

/** The prelude's shapes, and the traits that refine a type. */
export const typeTraits = (): Namespace => ({
  Blob: simple("blob"),
  Boolean: simple("boolean"),
  String: simple("string"),
  Byte: simple("byte"),
  Short: simple("short"),
  Integer: simple("integer"),
  Long: simple("long"),
  Float: simple("float"),
  Double: simple("double"),
  BigInteger: simple("bigInteger"),
  BigDecimal: simple("bigDecimal"),
  Timestamp: simple("timestamp"),
  Document: simple("document"),
  Unit: simple("structure", { unitType: {} }),
  PrimitiveBoolean: simple("boolean", { default: false }),
  PrimitiveByte: simple("byte", { default: 0 }),
  PrimitiveShort: simple("short", { default: 0 }),
  PrimitiveInteger: simple("integer", { default: 0 }),
  PrimitiveLong: simple("long", { default: 0 }),
  PrimitiveFloat: simple("float", { default: 0 }),
  PrimitiveDouble: simple("double", { default: 0 }),
  NonEmptyString: string(NOT_EMPTY),
  NonEmptyStringList: list("NonEmptyString"),
  NonEmptyStringMap: map("NonEmptyString", "NonEmptyString"),

  default: clientTrait(
    "The value that a member has when none is given.",
    {
      on: {
        selector: ":is(simpleType, list, map, structure > member :test(> :is(simpleType, list, map)))",
        where: "a simple shape, list or map, or a structure member that targets one",
      },
    },
    DOCUMENT,
  ),
  addedDefault: trait("The member was published before it had its default.", {
    on: "structure > member [trait|default]",
    ...breaksOn("remove"),
  }),
  required: clientTrait("The member must have a value.", { on: FIELD }),
  clientOptional: clientTrait("Clients treat the member as optional, whatever its other traits say.", { on: FIELD }),
  box: trait("In Smithy 1.0, lets a number or boolean have no value.", {
    on: `:test(${NUMBERS}, member > :test(${NUMBERS}))`,
  }),
  enumValue: clientTrait(
    "The value that an enum member has on the wire.",
    { on: ":is(enum, intEnum) > member" },
    DOCUMENT,
    { tags: ["diff.error.const"] },
  ),
  error: clientTrait(
    "The structure is an error, the fault of the client or of the server.",
    { on: STRUCTURE, conflicts: ["trait"], ...breaksOn("any") },
    enumeration(["client", "server"]),
  ),
  input: clientTrait("The structure is the input of one operation, and is used for nothing else.", {
    on: STRUCTURE,
    conflicts: ["output", "error"],
    ...breaksOn("presence"),
  }),
  output: clientTrait("The structure is the output of one operation, and is used for nothing else.", {
    on: STRUCTURE,
    conflicts: ["input", "error"],
    ...breaksOn("presence"),
  }),
  sparse: clientTrait("The list or map may hold nulls.", {
    on: { selector: ":is(list, map)", where: "a list or map" },
    ...breaksOn("presence"),
  }),
  unitType: trait("Marks the prelude's Unit, which stands for no value.", { on: "[id=smithy.api#Unit]" }),
  mixin: clientTrait(
    "Other shapes can copy this one's members and traits, by naming it after `with`.",
    { on: ":not(member)" },
    structure({ localTraits: optional("LocalMixinTraitList", "Traits that are not copied.") }),
  ),
  LocalMixinTraitList: list("LocalMixinTrait"),
  LocalMixinTrait: string(refersTo("[trait|trait]")),
});
