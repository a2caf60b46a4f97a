import {
  breaksOn,
  clientTrait,
  type Definition,
  DOCUMENT,
  enumeration,
  exported,
  FLAG,
  list,
  map,
  type Namespace,
  NOT_EMPTY,
  OPERATION,
  type Place,
  preludeIds,
  required,
  SERVICE,
  STRING,
  string,
  structure,
  TEXT,
  trait,
  union,
} from "./define";

const format = (what: string, on: string | Place = TEXT): Definition => trait(`The value is ${what}.`, { on });
const formatted = (name: string, type: Definition["type"] = "string", traits = {}): Definition =>
  exported({ type, traits: { [name]: {}, ...traits } });

const UNION: Place = { selector: "union", where: "a union" };
const UNDERSTOOD = [
  ...preludeIds(`default error http httpError httpHeader httpLabel httpPayload httpPrefixHeaders httpQuery httpQueryParams
    httpResponseCode jsonName length pattern range required timestampFormat`),
  ...`uuidFormat discriminated nullable untagged jsonUnknown openEnum durationSecondsFormat dateFormat localTimeFormat
    offsetDateTimeFormat preserveKeyOrder`
    .split(/\s+/)
    .map((name) => `alloy#${name}`),
];

export const alloy = (): Namespace => ({
  simpleRestJson: clientTrait(
    "HTTP bindings, with JSON bodies and alloy's encodings of unions.",
    { on: SERVICE },
    FLAG,
    { protocolDefinition: { traits: UNDERSTOOD } },
  ),
  discriminated: clientTrait(
    "In JSON, the key of this name says which member of the union an object is.",
    { on: UNION, conflicts: ["untagged"] },
    STRING,
  ),
  untagged: clientTrait("In JSON, the union is just its member's value.", { on: UNION, conflicts: ["discriminated"] }),
  jsonUnknown: clientTrait("The member keeps the JSON that no other member takes.", {
    on: ":is(structure > member :test(> map > member[id|member=value] > document), union:not([trait|alloy#untagged]) > member :test(> document))",
    structurallyExclusive: "member",
    conflicts: ["jsonName"],
  }),
  nullable: clientTrait("An explicit null differs from no value.", { on: ":not([trait|trait])" }),
  openEnum: clientTrait("The enum may have values that are not listed.", { on: ":test(enum, intEnum, [trait|enum])" }),
  preserveKeyOrder: trait("The keys of the map or document keep their order.", {
    on: ":test(map, member > map, document, member > document)",
  }),
  defaultValue: trait(
    "The member's default, for Smithy 1.0 models.",
    { on: "structure > member :test(> :is(simpleType, list, map))", conflicts: ["required"] },
    DOCUMENT,
  ),
  structurePattern: trait(
    "The string holds the members of a structure, laid out by a pattern.",
    { on: "string" },
    structure({
      pattern: required("String"),
      target: required("String", undefined, { idRef: { selector: "structure" } }),
    }),
  ),
  urlFormFlattened: trait("The entries of the list or map have no key around them in a form.", {
    on: ":is(structure, union) > :test(member > :test(list, map))",
    ...breaksOn("any"),
  }),
  urlFormName: trait(
    "The key in a form.",
    { on: ":is(structure, union, member)", ...breaksOn("any") },
    string({ pattern: "^[a-zA-Z_][a-zA-Z_0-9-]*$" }),
  ),
  dataExamples: trait(
    "Sample values of the shape.",
    { on: ":not(:test(service, operation, resource))" },
    list("DataExample"),
  ),
  DataExample: exported(union({ smithy: "Document", json: "Document", string: "String" })),
  uncheckedExamples: trait(
    "Sample calls that are not checked against the operation.",
    { on: OPERATION },
    list("UncheckedExample"),
  ),
  UncheckedExample: structure({
    title: required("String"),
    documentation: "String",
    input: "Document",
    output: "Document",
  }),

  uuidFormat: format("a UUID", "string"),
  dateFormat: format("a date, such as 2024-02-29"),
  localTimeFormat: format("a time of day with no offset"),
  localDateTimeFormat: format("a date and time with no offset"),
  offsetTimeFormat: format("a time of day with an offset from UTC"),
  offsetDateTimeFormat: format(
    "a date and time whose offset from UTC is kept",
    ":test(timestamp, member > timestamp) [trait|timestampFormat = 'date-time']",
  ),
  zoneIdFormat: format("the id of a time zone"),
  zoneOffsetFormat: format("an offset from UTC"),
  zonedDateTimeFormat: format("a date and time in a time zone"),
  yearFormat: format("a year", ":test(integer, member > integer)"),
  yearMonthFormat: format("a month of a year, such as 2024-02"),
  monthDayFormat: format("a day of a month, in any year"),
  durationSecondsFormat: format("a duration in seconds", ":test(bigDecimal, member > bigDecimal)"),
  UUID: formatted("uuidFormat"),
  LocalDate: formatted("dateFormat"),
  LocalTime: formatted("localTimeFormat"),
  LocalDateTime: formatted("localDateTimeFormat"),
  OffsetTime: formatted("offsetTimeFormat"),
  OffsetDateTime: formatted("offsetDateTimeFormat", "timestamp", { timestampFormat: "date-time" }),
  ZoneId: formatted("zoneIdFormat"),
  ZoneOffset: formatted("zoneOffsetFormat"),
  ZonedDateTime: formatted("zonedDateTimeFormat"),
  Year: formatted("yearFormat", "integer"),
  YearMonth: formatted("yearMonthFormat"),
  MonthDay: formatted("monthDayFormat"),
  Duration: formatted("durationSecondsFormat", "bigDecimal"),
  DayOfWeek: exported(enumeration("MONDAY TUESDAY WEDNESDAY THURSDAY FRIDAY SATURDAY SUNDAY".split(" "))),
  Month: exported(
    enumeration("JANUARY FEBRUARY MARCH APRIL MAY JUNE JULY AUGUST SEPTEMBER OCTOBER NOVEMBER DECEMBER".split(" ")),
  ),
});

export const alloyCommon = (): Namespace => ({
  cidrFormat: format("a range of IP addresses in CIDR notation"),
  countryCodeFormat: format("an ISO 3166-1 country code of two letters"),
  emailFormat: format("an email address"),
  hexColorCodeFormat: format("a colour in hexadecimal, such as #09C"),
  ipaddressFormat: format("an IP address"),
  languageCodeFormat: format("an ISO 639-1 language code"),
  languageTagFormat: format("a BCP 47 language tag"),
});

export const alloyOpenApi = (): Namespace => ({
  openapiExtensions: trait("Properties to add to the shape in OpenAPI.", {}, map("String", "Document", { sparse: {} })),
  summary: trait("The operation's summary in OpenAPI.", { on: OPERATION }, string(NOT_EMPTY)),
});
