$version: "2"

namespace swage.compliance.restjson

use aws.protocols#restJson1
use smithy.test#httpRequestTests
use smithy.test#httpResponseTests
use swage.compliance#Labels
use swage.compliance#Strings
use swage.compliance#Values

@restJson1
service RestJson {
    operations: [Echo, Locate, Annotate, Upload]
    errors: [Clash]
}

@http(method: "POST", uri: "/echo")
operation Echo {
    input: Values
    output: Values
}

apply Echo @httpRequestTests([
    {
        id: "RestJsonWritesEveryDigit"
        protocol: restJson1, method: "POST", uri: "/echo"
        params: { long: -9223372036854775807, big: 340282366920938463463374607431768211457, decimal: 0.1000000000000000000000000007 }
        body: """
            {"long": -9223372036854775807, "big": 340282366920938463463374607431768211457, "decimal": 0.1000000000000000000000000007}"""
        bodyMediaType: "application/json"
    }
    {
        id: "RestJsonWritesInheritedNamesAsKeys"
        protocol: restJson1, method: "POST", uri: "/echo"
        params: { labels: { "__proto__": "a", constructor: "b" } }
        body: """
            {"labels": {"__proto__": "a", "constructor": "b"}}"""
        bodyMediaType: "application/json"
    }
    {
        id: "RestJsonWritesEmptyValuesAndNestedDefaults"
        protocol: restJson1, method: "POST", uri: "/echo"
        params: { text: "", flag: false, tags: [], settings: { name: "n", weight: 0 } }
        body: """
            {"text": "", "flag": false, "tags": [], "settings": {"name": "n", "weight": 0, "ceiling": 9007199254740993, "aliases": []}}"""
        bodyMediaType: "application/json"
    }
    {
        id: "RestJsonKeepsPortAndBasePath"
        protocol: restJson1, method: "POST", uri: "/v2/beta/echo"
        host: "example.com:8443/v2/beta/"
        resolvedHost: "example.com:8443"
    }
])

apply Echo @httpResponseTests([
    {
        id: "RestJsonReadsEveryDigit"
        protocol: restJson1, code: 200
        body: """
            {"long": 9007199254740993, "big": -18446744073709551617, "decimal": 12345678901234567890.123456789}"""
        params: { long: 9007199254740993, big: -18446744073709551617, decimal: 12345678901234567890.123456789 }
    }
    {
        id: "RestJsonDropsNullsInDenseCollections"
        protocol: restJson1, code: 200, appliesTo: "client"
        body: """
            {"tags": ["a", null, "b"], "labels": {"gone": null, "__proto__": "kept"}, "text": null}"""
        params: { tags: ["a", "b"], labels: { "__proto__": "kept" } }
    }
    {
        id: "RestJsonCutsEpochSeconds"
        protocol: restJson1, code: 200, appliesTo: "client"
        body: """
            {"at": 86400.0019}"""
        params: { at: "1970-01-02T00:00:00.001Z" }
    }
    {
        id: "RestJsonReadsAnotherTimestampFormat"
        protocol: restJson1, code: 200, appliesTo: "client"
        body: """
            {"at": "1970-01-02T05:30:00+05:30"}"""
        params: { at: 86400 }
    }
    {
        id: "RestJsonCorrectsAndCompletesNestedStructures"
        protocol: restJson1, code: 200, appliesTo: "client"
        body: """
            {"settings": {"later": {"name": [1]}}, "colour": "ultraviolet"}"""
        params: { settings: { name: "", weight: 0, ceiling: 9007199254740993, aliases: [] }, colour: "ultraviolet" }
    }
])

@readonly
@endpoint(hostPrefix: "{zone}.")
@http(method: "GET", uri: "/shelves/{shelf}/{path+}?view=full")
operation Locate {
    input := {
        @required @hostLabel @httpHeader("X-Zone") zone: String
        @required @httpLabel shelf: String
        @required @httpLabel path: String
        @httpQuery("tag") tags: Strings
        @httpQuery("after") after: Long
        @httpQueryParams more: Labels
    }
}

apply Locate @httpRequestTests([
    {
        id: "RestJsonEscapesLabelsStrictly"
        protocol: restJson1, method: "GET", uri: "/shelves/a%2Fb%21%27%28%29%2A~/%C3%A9%20%2B/%3F%23%25"
        params: { zone: "north", shelf: "a/b!'()*~", path: "é +/?#%" }
        host: "example.com"
        resolvedHost: "north.example.com"
        queryParams: ["view=full"]
        headers: { "X-Zone": "north" }
        forbidHeaders: ["Content-Type"]
        body: ""
    }
    {
        id: "RestJsonKeepsDotSegmentsAndDoubleSlashes"
        protocol: restJson1, method: "GET", uri: "/shelves/s/a/../b//c/./d"
        params: { zone: "north", shelf: "s", path: "a/../b//c/./d" }
        queryParams: ["view=full"]
        headers: { "X-Zone": "north" }
    }
    {
        id: "RestJsonPutsNoHostPrefixOnAnAddress"
        protocol: restJson1, method: "GET", uri: "/shelves/s/p"
        params: { zone: "north", shelf: "s", path: "p" }
        host: "127.0.0.1:8080"
        resolvedHost: "127.0.0.1:8080"
        queryParams: ["view=full"]
        headers: { "X-Zone": "north" }
    }
    {
        id: "RestJsonQueryTextStaysText"
        appliesTo: "client"
        protocol: restJson1, method: "GET", uri: "/shelves/s/p"
        params: { zone: "north", shelf: "s", path: "p", tags: ["x&y=z", "", "1+1"], after: 9007199254740993, more: { "__proto__": "#" } }
        queryParams: ["tag=x%26y%3Dz", "tag=", "tag=1%2B1", "after=9007199254740993", "__proto__=%23"]
    }
])

@http(method: "POST", uri: "/annotate")
operation Annotate {
    input: Annotations
    output: Annotations
}

structure Annotations {
    @httpHeader("X-Title") title: String
    @httpHeader("X-Tags") tags: Strings
    @httpHeader("X-Dates") dates: Dates
    @httpPrefixHeaders("X-Meta-") meta: Labels
}

list Dates {
    member: Timestamp
}

apply Annotate @httpRequestTests([
    {
        id: "RestJsonQuotesOnlyListItemsInHeaders"
        protocol: restJson1, method: "POST", uri: "/annotate"
        params: { title: "one, two", tags: ["one, two", "three"], dates: [0, 86400] }
        headers: {
            "X-Title": "one, two"
            "X-Tags": "\"one, two\", three"
            "X-Dates": "Thu, 01 Jan 1970 00:00:00 GMT, Fri, 02 Jan 1970 00:00:00 GMT"
        }
    }
])

apply Annotate @httpResponseTests([
    {
        id: "RestJsonSplitsOnlyListsInHeaders"
        appliesTo: "client"
        protocol: restJson1, code: 200
        headers: {
            "x-TITLE": "\"one\", two"
            "X-Tags": "\"a,\\\"b\",c ,  d"
            "X-Dates": "Thu, 01 Jan 1970 00:00:00 GMT,Fri, 02 Jan 1970 00:00:00 GMT"
            "X-Meta-Constructor": "p, q"
        }
        params: { title: "\"one\", two", tags: ["a,\"b", "c", "d"], dates: [0, 86400], meta: { constructor: "p, q" } }
    }
])

@idempotent
@http(method: "PUT", uri: "/upload")
operation Upload {
    input := {
        @idempotencyToken @httpHeader("X-Token") token: String
        @httpPayload note: String
    }
    output := {
        @httpResponseCode status: Integer
        @required @httpPayload content: Content
    }
}

@streaming
blob Content

apply Upload @httpRequestTests([
    {
        id: "RestJsonSendsAStringPayloadUnparsed"
        appliesTo: "client"
        protocol: restJson1, method: "PUT", uri: "/upload"
        params: { note: " {\"é\": 1.0 " }
        headers: { "Content-Type": "text/plain", "Content-Length": "12", "X-Token": "00000000-0000-4000-8000-000000000000" }
        body: " {\"é\": 1.0 "
    }
])

apply Upload @httpResponseTests([
    {
        id: "RestJsonGivesAStreamUnparsed"
        appliesTo: "client"
        protocol: restJson1, code: 206
        headers: { "Content-Type": "application/json" }
        body: "{\"__type\": \"Clash\""
        params: { status: 206, content: "{\"__type\": \"Clash\"" }
    }
])

@error("client")
@httpError(409)
@httpResponseTests([
    {
        id: "RestJsonErrorMembersMayBeCalledNameAndStack"
        appliesTo: "client"
        protocol: restJson1, code: 409
        headers: { "X-Amzn-Errortype": "other.space#Clash:http://example.com/#top", "Retry-After": "3" }
        body: """
            {"name": "shelf", "stack": ["top"]}"""
        params: { name: "shelf", stack: ["top"], wait: 3 }
    }
    {
        id: "RestJsonErrorWithACodeAndNoBody"
        protocol: restJson1, code: 409, appliesTo: "client"
        headers: { "X-Amzn-Errortype": "Clash" }
        params: {}
    }
])
structure Clash {
    name: String
    stack: Strings
    @httpHeader("Retry-After") wait: Integer
}
