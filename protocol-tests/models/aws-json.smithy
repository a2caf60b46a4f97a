$version: "2"

namespace swage.compliance.awsjson

use aws.protocols#awsJson1_0
use aws.protocols#awsJson1_1
use aws.protocols#awsQueryCompatible
use aws.protocols#awsQueryError
use smithy.test#httpRequestTests
use smithy.test#httpResponseTests
use swage.compliance#ErrorCodeParams
use swage.compliance#Values

/// Each case picks one of the two protocols.
@awsJson1_0
@awsJson1_1
@awsQueryCompatible
service AwsJson {
    version: "2026-01-01"
    operations: [Echo, Store]
}

operation Echo {
    input: Values
    output: Values
    errors: [Overloaded]
}

apply Echo @httpRequestTests([
    {
        id: "AwsJson10WritesEveryDigit"
        protocol: awsJson1_0, method: "POST", uri: "/base/"
        host: "example.com:444/base"
        resolvedHost: "example.com:444"
        params: { long: 9223372036854775807, at: "1969-12-31T23:59:59.750Z", double: "-Infinity" }
        headers: { "Content-Type": "application/x-amz-json-1.0", "X-Amz-Target": "AwsJson.Echo", "x-amzn-query-mode": "true" }
        body: """
            {"long": 9223372036854775807, "at": -0.25, "double": "-Infinity"}"""
    }
    {
        id: "AwsJson11TextStaysText"
        protocol: awsJson1_1, method: "POST", uri: "/"
        params: { text: "\",\"flag\":true\u0000\n😀", choice: { none: {} } }
        headers: { "Content-Type": "application/x-amz-json-1.1", "X-Amz-Target": "AwsJson.Echo" }
        body: """
            {"text": "\\",\\"flag\\":true\\u0000\\n\\ud83d\\ude00", "choice": {"none": {}}}"""
    }
])

apply Echo @httpResponseTests([
    {
        id: "AwsJson10ReadsALongAmongDigitsInText"
        appliesTo: "client"
        protocol: awsJson1_0, code: 200
        body: """
            {"text": "\\":12345678901234567890", "next": {"long": -9007199254740993}, "double": 12345678901234567890}"""
        params: { text: "\":12345678901234567890", next: { long: -9007199254740993 }, double: 1.2345678901234567e19 }
    }
    {
        id: "AwsJson11ReadsAUnionAmongNulls"
        protocol: awsJson1_1, code: 200, appliesTo: "client"
        body: """
            {"choice": {"word": null, "count": 0, "none": null}, "tags": []}"""
        params: { choice: { count: 0 }, tags: [] }
    }
    {
        id: "AwsJson11SkipsAByteOrderMark"
        protocol: awsJson1_1, code: 200, appliesTo: "client"
        body: "\ufeff{\"flag\": true}\r\n"
        params: { flag: true }
    }
])

operation Store {
    input: Record
    output: Record
}

structure Record {
    @jsonName("ignored") @httpHeader("X-Ignored") title: String
    content: Document
    gaps: Gaps
}

@sparse
list Gaps {
    member: Long
}

apply Store @httpRequestTests([
    {
        id: "AwsJson10IgnoresBindingsAndJsonName"
        protocol: awsJson1_0, method: "POST", uri: "/"
        params: { title: "t", gaps: [null, 9007199254740993] }
        forbidHeaders: ["X-Ignored"]
        body: """
            {"title": "t", "gaps": [null, 9007199254740993]}"""
    }
    {
        id: "AwsJson11WritesADocumentAsData"
        protocol: awsJson1_1, method: "POST", uri: "/"
        params: { content: { "__proto__": { toJSON: 18446744073709551617 }, empty: null } }
        body: """
            {"content": {"__proto__": {"toJSON": 18446744073709551617}, "empty": null}}"""
    }
])

apply Store @httpResponseTests([
    {
        id: "AwsJson10ReadsADocumentAsData"
        protocol: awsJson1_0, code: 200
        body: """
            {"content": {"__proto__": [18446744073709551617, 0.5, null], "__type": "Overloaded"}}"""
        params: { content: { "__proto__": [18446744073709551617, 0.5, null], "__type": "Overloaded" } }
    }
])

@error("server")
@awsQueryError(code: "Service.Busy", httpResponseCode: 503)
@httpResponseTests([
    {
        id: "AwsJson10ErrorKeepsItsQueryCode"
        appliesTo: "client"
        protocol: awsJson1_0, code: 503
        headers: { "x-amzn-query-error": "Service.Busy;Receiver" }
        body: """
            {"backlog": 9007199254740993, "__type": "swage.compliance.awsjson#Overloaded"}"""
        params: { backlog: 9007199254740993 }
        vendorParamsShape: ErrorCodeParams
        vendorParams: { code: "Service.Busy", type: "Receiver" }
    }
    {
        id: "AwsJson11ErrorCodeWinsOverTheStatus"
        protocol: awsJson1_1, code: 404, appliesTo: "client"
        body: """
            {"code": "elsewhere#Overloaded:urn:x", "message": "later"}"""
        params: { message: "later" }
    }
])
structure Overloaded {
    message: String
    backlog: Long
}
