$version: "2"

namespace swage.compliance.simplerestjson

use alloy#discriminated
use alloy#jsonUnknown
use alloy#nullable
use alloy#simpleRestJson
use alloy#untagged
use smithy.test#httpRequestTests
use smithy.test#httpResponseTests

@simpleRestJson
service SimpleRestJson {
    operations: [Draw, Sign]
}

@http(method: "POST", uri: "/draw")
operation Draw {
    input: Drawing
    output: Drawing
    errors: [Smudged]
}

structure Drawing {
    at: Timestamp
    @nullable caption: String
    plain: String
    size: Size
    figure: Figure
    @jsonUnknown rest: Rest
}

map Rest {
    key: String
    value: Document
}

@untagged
union Size {
    pixels: Long
    name: String
    box: Box
    parts: Sizes
}

list Sizes {
    member: Size
}

structure Box {
    @required @jsonName("w") width: Integer
}

@discriminated("kind")
union Figure {
    @jsonName("rect") box: Box
    dot: Unit
}

apply Draw @httpRequestTests([
    {
        id: "SimpleRestJsonWritesNullOnlyWhereNullable"
        protocol: simpleRestJson, method: "POST", uri: "/draw"
        params: { caption: null, plain: null, at: 0.25 }
        body: """
            {"caption": null, "at": "1970-01-01T00:00:00.250Z"}"""
    }
    {
        id: "SimpleRestJsonWritesUnionsWithoutWrappers"
        protocol: simpleRestJson, method: "POST", uri: "/draw"
        params: { size: { parts: [{ pixels: 9007199254740993 }, { box: { width: 1 } }] }, figure: { box: { width: 2 } } }
        body: """
            {"size": [9007199254740993, {"w": 1}], "figure": {"kind": "rect", "w": 2}}"""
    }
    {
        id: "SimpleRestJsonInlinesUnknownFields"
        protocol: simpleRestJson, method: "POST", uri: "/draw"
        params: { figure: { dot: {} }, rest: { "__proto__": 1, rest: [null] } }
        body: """
            {"figure": {"kind": "dot"}, "__proto__": 1, "rest": [null]}"""
    }
])

apply Draw @httpResponseTests([
    {
        id: "SimpleRestJsonReadsNullOnlyWhereNullable"
        appliesTo: "client"
        protocol: simpleRestJson, code: 200
        body: """
            {"caption": null, "plain": null}"""
        params: { caption: null }
    }
    {
        id: "SimpleRestJsonReadsNestedUntaggedUnions"
        protocol: simpleRestJson, code: 200
        body: """
            {"size": ["12", 9007199254740993, [{"w": 3}, []]]}"""
        params: {
            size: { parts: [{ name: "12" }, { pixels: 9007199254740993 }, { parts: [{ box: { width: 3 } }, { parts: [] }] }] }
        }
    }
    {
        id: "SimpleRestJsonKeepsUnknownFieldsBesideALateDiscriminator"
        protocol: simpleRestJson, code: 200
        body: """
            {"figure": {"w": 4, "kind": "rect"}, "constructor": {"a": 18446744073709551617}}"""
        params: { figure: { box: { width: 4 } }, rest: { constructor: { a: 18446744073709551617 } } }
    }
])

@http(method: "POST", uri: "/sign")
@httpRequestTests([
    {
        id: "SimpleRestJsonSendsABlobPayloadAsJson"
        protocol: simpleRestJson, method: "POST", uri: "/sign"
        params: { mark: "me" }
        headers: { "Content-Type": "application/json" }
        body: "\"bWU=\""
    }
])
operation Sign {
    input := {
        @httpPayload mark: Blob
    }
}

@error("client")
@httpError(422)
@httpResponseTests([
    {
        id: "SimpleRestJsonErrorGoesByItsHeader"
        protocol: simpleRestJson, code: 400, appliesTo: "client"
        headers: { "X-Error-Type": "Smudged" }
        body: """
            {"code": "E7"}"""
        params: { code: "E7" }
    }
])
structure Smudged {
    code: String
}
