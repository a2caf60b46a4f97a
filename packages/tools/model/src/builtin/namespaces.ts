import { flags, lists, objects, strings } from "./shorthand";

const HTTP_VERSIONS = "http: Strings, eventStreamHttp: Strings";
const STRINGS = "@private list Strings { member: String }";

/** IDL for the other namespaces that Swage knows. The traits that the runtime reads are spelt out in full. */
export const namespaces = (): { readonly [namespace: string]: string } => ({
  "swage.api": `
    @trait map httpConstantRequestHeaders { key: String, value: Header }
    @private structure Header { @required value: String, documentation: String }`,

  "aws.api": `
    @trait structure service {
      @required sdkId: String, arnNamespace: String, cloudFormationName: String, cloudTrailEventSource: String
      cloudWatchNamespace: String, docId: String, endpointPrefix: String
    }
    ${strings("data")}
    ${objects(`arn arnReference awsChunked clientDiscoveredEndpoint clientEndpointDiscovery clientEndpointDiscoveryId
      controlPlane dataPlane tagEnabled taggable`)}`,
  "aws.auth": `
    @trait structure sigv4 { @required @length(min: 1) name: String }
    @trait structure sigv4a { @required @length(min: 1) name: String }
    ${flags("unsignedPayload")}
    ${objects("cognitoUserPools")}
    ${lists("cognitoUserPoolsScopes")}`,
  "aws.protocols": `
    @trait structure awsJson1_0 { ${HTTP_VERSIONS} }
    @trait structure awsJson1_1 { ${HTTP_VERSIONS} }
    @trait structure restJson1 { ${HTTP_VERSIONS} }
    @trait structure restXml { ${HTTP_VERSIONS}, noErrorWrapping: Boolean }
    ${flags("awsQuery awsQueryCompatible ec2Query")}
    @trait structure awsQueryError { @required code: String, @required httpResponseCode: Integer }
    @trait @pattern("^[A-Za-z_][\\\\w-]*$") string ec2QueryName
    @trait structure httpChecksum {
      requestAlgorithmMember: String, requestChecksumRequired: Boolean
      requestValidationModeMember: String, responseAlgorithms: Strings
    }
    ${STRINGS}`,
  "aws.customizations": flags("s3UnwrappedXmlOutput"),
  "aws.endpoints": objects(`dualStackOnlyEndpoints endpointsModifier rulesBasedEndpoints standardPartitionalEndpoints
    standardRegionalEndpoints`),
  "aws.iam": `
    ${strings("actionName actionPermissionDescription conditionKeyValue")}
    ${lists("conditionKeys requiredActions serviceResolvedConditionKeys supportedPrincipalTypes")}
    ${objects("defineConditionKeys disableConditionKeyInference iamAction iamResource")}`,
  "aws.cloudformation": `
    ${strings("cfnMutability cfnName")}
    ${objects("cfnAdditionalIdentifier cfnDefaultValue cfnExcludeProperty cfnResource")}`,
  "aws.apigateway": `
    @trait integer minimumCompressionSize
    @trait document resourcePolicy
    ${strings("apiKeySource authorizer requestValidator")}
    ${objects("apiKeyRequired apiTlsPolicy authorizers endpointConfiguration gatewayResponses integration mockIntegration")}`,
  "aws.test": `
    document AwsVendorParams
    document S3VendorParams`,

  "smithy.protocols": `
    @trait structure rpcv2Cbor { ${HTTP_VERSIONS} }
    @trait structure rpcv2Json { ${HTTP_VERSIONS} }
    ${STRINGS}`,
  "smithy.rules": `
    ${objects("endpointBdd endpointRuleSet endpointTests")}
    @trait structure contextParam { @required name: String }
    @trait map clientContextParams { key: String, value: ClientParam }
    @trait map staticContextParams { key: String, value: StaticParam }
    @trait map operationContextParams { key: String, value: OperationParam }
    @private structure ClientParam { @required type: String, documentation: String }
    @private structure StaticParam { @required value: Document }
    @private structure OperationParam { @required path: String }`,
  "smithy.waiters": `
    @trait map waitable { key: String, value: Waiter }
    @private structure Waiter {
      @required acceptors: Acceptors, @range(min: 1) minDelay: Integer, @range(min: 1) maxDelay: Integer
      documentation: String, deprecated: Boolean, tags: Strings
    }
    @private @length(min: 1) list Acceptors { member: Acceptor }
    @private structure Acceptor { @required state: State, @required matcher: Matcher, message: String }
    @private enum State { success, failure, retry }
    @private union Matcher { success: Boolean, errorType: String, output: PathMatcher, inputOutput: PathMatcher }
    @private structure PathMatcher { @required path: String, @required expected: String, @required comparator: Comparator }
    @private enum Comparator { stringEquals, booleanEquals, allStringEquals, anyStringEquals }
    ${STRINGS}`,
  "smithy.test": `
    @trait list httpRequestTests { member: RequestCase }
    @trait list httpResponseTests { member: ResponseCase }
    ${lists("eventStreamTests httpMalformedRequestTests smokeTests")}
    document InitialHttpRequest
    document InitialHttpResponse
    @private @mixin structure Case {
      @required id: String, @required protocol: String, authScheme: String, appliesTo: Side, params: Document
      headers: Headers, forbidHeaders: Strings, requireHeaders: Strings, body: String, bodyMediaType: String
      vendorParams: Document, vendorParamsShape: String, documentation: String, tags: Strings
    }
    @private structure RequestCase with [Case] {
      @required method: String, @required uri: String, host: String, resolvedHost: String
      queryParams: Strings, forbidQueryParams: Strings, requireQueryParams: Strings
    }
    @private structure ResponseCase with [Case] { @required @range(min: 100, max: 599) code: Integer }
    @private enum Side { client, server }
    @private map Headers { key: String, value: String }
    ${STRINGS}`,
  "smithy.framework": `
    @error("client") structure ValidationException { @required message: String, fieldList: ValidationExceptionFieldList }
    list ValidationExceptionFieldList { member: ValidationExceptionField }
    structure ValidationExceptionField { @required path: String, @required message: String }`,
  "smithy.contracts": objects("conditions"),
  "smithy.openapi": objects("specificationExtension"),
  "smithy.mqtt": `
    ${flags("mqttJson topicLabel")}
    ${strings("publish subscribe")}`,

  alloy: `
    @uuidFormat string UUID
    @dateFormat string LocalDate
    @localDateTimeFormat string LocalDateTime
    @localTimeFormat string LocalTime
    @monthDayFormat string MonthDay
    @offsetTimeFormat string OffsetTime
    @yearMonthFormat string YearMonth
    @zonedDateTimeFormat string ZonedDateTime
    @zoneIdFormat string ZoneId
    @zoneOffsetFormat string ZoneOffset
    @offsetDateTimeFormat @timestampFormat("date-time") timestamp OffsetDateTime
    @yearFormat integer Year
    @durationSecondsFormat bigDecimal Duration
    enum DayOfWeek { MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY, SATURDAY, SUNDAY }
    enum Month { JANUARY, FEBRUARY, MARCH, APRIL, MAY, JUNE, JULY, AUGUST, SEPTEMBER, OCTOBER, NOVEMBER, DECEMBER }
    @trait document defaultValue
    ${flags("jsonUnknown nullable openEnum preserveKeyOrder simpleRestJson untagged urlFormFlattened")}
    ${strings("discriminated urlFormName")}
    ${lists("dataExamples uncheckedExamples")}
    ${objects(`dateFormat durationSecondsFormat localDateTimeFormat localTimeFormat monthDayFormat offsetDateTimeFormat
      offsetTimeFormat structurePattern uuidFormat yearFormat yearMonthFormat zonedDateTimeFormat zoneIdFormat
      zoneOffsetFormat`)}`,
  "alloy.common": flags(`cidrFormat countryCodeFormat emailFormat hexColorCodeFormat ipaddressFormat languageCodeFormat
    languageTagFormat`),
  "alloy.openapi": `
    ${objects("openapiExtensions")}
    ${strings("summary")}`,
  "alloy.proto": `
    @trait integer protoIndex
    ${strings("protoEnumFormat protoNumType protoOffsetDateTimeFormat protoTimestampFormat")}
    ${lists("protoReservedFields")}
    ${objects(`grpc grpcError grpcErrorMessage protoCompactLocalDate protoCompactLocalTime protoCompactMonthDay
      protoCompactUUID protoCompactYearMonth protoEnabled protoInlinedOneOf protoWrapped`)}`,
});
