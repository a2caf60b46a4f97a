import { flags, lists, objects, strings } from "./shorthand";

/** The traits that give a member its place in a message. A member has at most one. */
export const HTTP_BINDINGS =
  "httpLabel httpQuery httpQueryParams httpHeader httpPrefixHeaders httpPayload httpResponseCode";

/** The smithy.api namespace. Private shapes describe trait values, and a model cannot name them. */
export const prelude = (): string => `$version: "2"
namespace smithy.api

blob Blob
boolean Boolean
string String
byte Byte
short Short
integer Integer
long Long
float Float
double Double
bigInteger BigInteger
bigDecimal BigDecimal
timestamp Timestamp
document Document
@unitType structure Unit {}
@default(false) boolean PrimitiveBoolean
@default(0) byte PrimitiveByte
@default(0) short PrimitiveShort
@default(0) integer PrimitiveInteger
@default(0) long PrimitiveLong
@default(0) float PrimitiveFloat
@default(0) double PrimitiveDouble

@private @length(min: 1) string Text
@private list Strings { member: String }

${flags(`addedDefault box clientOptional hostLabel httpChecksumRequired internal nestedProperties noReplace notProperty
  optionalAuth private required requiresLength sensitive sparse uniqueItems unitType unstable xmlFlattened`)}
${strings("documentation jsonName mediaType pattern resourceIdentifier since title")}
${lists("examples references")}
${objects(`authDefinition cors externalDocumentation idRef idempotent longPoll metadata property protocolDefinition
  recommended traitValidators`)}

@trait structure trait { selector: String, structurallyExclusive: String, conflicts: Strings, breakingChanges: Document }
@trait structure mixin { localTraits: Strings }
@trait structure deprecated { message: String, since: String }
@trait list tags { member: String }
@trait list suppress { member: Text }
@trait document default
@trait document enumValue
@trait @length(min: 1) list enum { member: EnumEntry }
@private structure EnumEntry { @required value: Text, name: Text, documentation: String, tags: Strings, deprecated: Boolean }

@trait structure length { min: Long, max: Long }
@trait structure range { min: BigDecimal, max: BigDecimal }

@trait(conflicts: [output, error]) structure input {}
@trait(conflicts: [error]) structure output {}
@trait enum error { client, server }
@trait structure retryable { throttling: Boolean }
@trait(conflicts: [idempotent]) structure readonly {}
@trait(structurallyExclusive: "member") structure idempotencyToken {}
@trait structure paginated { inputToken: Text, outputToken: Text, items: Text, pageSize: Text }
@trait structure requestCompression { @required encodings: Strings }
@trait structure endpoint { @required hostPrefix: Text }

@trait(structurallyExclusive: "target") structure streaming {}
@trait structure eventHeader {}
@trait(structurallyExclusive: "member", conflicts: [eventHeader]) structure eventPayload {}

@trait enum timestampFormat {
  DATE_TIME = "date-time"
  EPOCH_SECONDS = "epoch-seconds"
  HTTP_DATE = "http-date"
}
@trait @pattern("^[A-Za-z_][\\\\w-]*(:[A-Za-z_][\\\\w-]*)?$") string xmlName
@trait(conflicts: [xmlNamespace]) structure xmlAttribute {}
@trait structure xmlNamespace { @required uri: Text, @pattern("^[A-Za-z_][\\\\w-]*$") prefix: String }

@trait structure http { @required method: Text, @required uri: Text, @range(min: 100, max: 999) code: Integer }
@trait integer httpError
@trait(conflicts: [${HTTP_BINDINGS}]) structure httpLabel {}
@trait(conflicts: [${HTTP_BINDINGS}]) @length(min: 1) string httpQuery
@trait(conflicts: [${HTTP_BINDINGS}]) @length(min: 1) string httpHeader
@trait(conflicts: [${HTTP_BINDINGS}], structurallyExclusive: "member") structure httpQueryParams {}
@trait(conflicts: [${HTTP_BINDINGS}], structurallyExclusive: "member") string httpPrefixHeaders
@trait(conflicts: [${HTTP_BINDINGS}], structurallyExclusive: "member") structure httpPayload {}
@trait(conflicts: [${HTTP_BINDINGS}], structurallyExclusive: "member") structure httpResponseCode {}

@trait list auth { member: String }
${flags("httpBasicAuth httpBearerAuth httpDigestAuth")}
@trait structure httpApiKeyAuth { @required name: Text, @required in: KeyLocation, scheme: Text }
@private enum KeyLocation { header, query }
`;
