import {
  breaksOn,
  clientTrait,
  enumeration,
  type Namespace,
  optional,
  required,
  STRING,
  string,
  structure,
} from "../define";

const XML_NAME = "[a-zA-Z_][a-zA-Z_0-9-]*";

/** How values look on the wire, streams included. */
export const serializationTraits = (): Namespace => ({
  jsonName: clientTrait(
    "The member's key in JSON.",
    { on: ":is(structure, union) > member", ...breaksOn("any") },
    STRING,
  ),
  mediaType: clientTrait(
    "The media type of what the blob or string holds.",
    { on: { selector: ":is(blob, string)", where: "a blob or string" }, ...breaksOn("remove") },
    STRING,
  ),
  timestampFormat: clientTrait(
    "How the timestamp is written, in place of the protocol's choice.",
    {
      on: { selector: ":test(timestamp, member > timestamp)", where: "a timestamp, or a member that targets one" },
      ...breaksOn("any"),
    },
    enumeration(["date-time", "epoch-seconds", "http-date"]),
  ),

  xmlAttribute: clientTrait("The member is an attribute in XML, not an element.", {
    on: {
      selector: "structure > :test(member > :test(boolean, number, string, timestamp))",
      where: "a structure member that targets a simple value",
    },
    conflicts: ["xmlNamespace"],
    ...breaksOn("any"),
  }),
  xmlFlattened: clientTrait("The entries of the list or map have no element around them in XML.", {
    on: ":is(structure, union) > :test(member > :test(list, map))",
    ...breaksOn("any"),
  }),
  xmlName: clientTrait(
    "The name of the element or attribute in XML.",
    { on: ":is(structure, union, member)", ...breaksOn("any") },
    string({ pattern: `^${XML_NAME}(:${XML_NAME})?$` }),
  ),
  xmlNamespace: clientTrait(
    "Declares an XML namespace on the element.",
    {
      on: ":is(service, member, simpleType, list, map, structure, union)",
      conflicts: ["xmlAttribute"],
      ...breaksOn("any"),
    },
    structure({
      uri: required("NonEmptyString"),
      prefix: optional("NonEmptyString", undefined, { pattern: `^${XML_NAME}$` }),
    }),
  ),

  streaming: clientTrait("The blob is a stream of bytes, or the union is a stream of events.", {
    on: { selector: ":is(blob, union)", where: "a blob or union" },
    structurallyExclusive: "target",
    ...breaksOn("any"),
  }),
  requiresLength: clientTrait("The stream's length must be known before it is sent.", {
    on: "blob[trait|streaming]",
    ...breaksOn("presence"),
  }),
  eventHeader: clientTrait("The member is a header of its event.", {
    on: {
      selector: "structure > :test(member > :test(boolean, byte, short, integer, long, blob, string, timestamp))",
      where: "a structure member whose type an event header can have",
    },
    conflicts: ["eventPayload"],
    ...breaksOn("any"),
  }),
  eventPayload: clientTrait("The member is the whole payload of its event.", {
    on: {
      selector: "structure > :test(member > :test(blob, string, structure, union))",
      where: "a structure member that targets a blob, string, structure or union",
    },
    conflicts: ["eventHeader"],
    structurallyExclusive: "member",
    ...breaksOn("any"),
  }),
});
