$version: "2"

namespace swage.compliance.untaggederrors

use alloy#simpleRestJson
use aws.protocols#restJson1
use aws.protocols#restXml
use smithy.protocols#rpcv2Cbor
use smithy.test#httpResponseTests
use swage.compliance#Strings

/// Four errors share the status 400, and most responses name none of them.
@restJson1 @restXml @simpleRestJson @rpcv2Cbor
service Untagged {
    operations: [Order]
    errors: [Unavailable]
}

@http(method: "POST", uri: "/order")
operation Order {
    errors: [BadField, BadFields, OverQuota, Throttled, Gone]
}

@error("client")
@httpResponseTests([
    {
        id: "UntaggedErrorNeedsItsRequiredMembers"
        appliesTo: "client"
        documentation: "BadFields has the same member, but lacks one that it requires."
        protocol: restJson1, code: 400
        body: "{\"reason\": \"typo\", \"unknown\": 1}"
        params: { reason: "typo" }
    }
    {
        id: "UntaggedErrorLosesToACode"
        appliesTo: "client"
        documentation: "BadFields would recognise more."
        protocol: restJson1, code: 400
        headers: { "X-Amzn-Errortype": "BadField" }
        body: "{\"reason\": \"typo\", \"fields\": [\"a\"]}"
        params: { reason: "typo" }
    }
    {
        id: "UntaggedErrorNeedsTheRightTypes"
        appliesTo: "client"
        documentation: "BadFields would recognise more, if its list were one."
        protocol: simpleRestJson, code: 400
        body: "{\"reason\": \"typo\", \"fields\": 2}"
        params: { reason: "typo" }
    }
])
structure BadField {
    @required reason: String
}

@error("client")
@httpResponseTests([
    {
        id: "UntaggedErrorThatRecognisesMostWins"
        protocol: simpleRestJson, code: 400
        body: "{\"reason\": \"typo\", \"fields\": []}"
        params: { reason: "typo", fields: [] }
    }
    {
        id: "UntaggedErrorInXml"
        appliesTo: "client"
        protocol: restXml, code: 400
        body: "<ErrorResponse><Error><reason>typo</reason><fields><member>a</member></fields></Error></ErrorResponse>"
        params: { reason: "typo", fields: ["a"] }
    }
])
structure BadFields {
    @required reason: String
    @required fields: Strings
}

@error("client")
@httpResponseTests([
    {
        id: "UntaggedErrorIsToldByAMembersType"
        appliesTo: "client"
        protocol: restJson1, code: 400
        body: "{\"reason\": 9007199254740993}"
        params: { reason: 9007199254740993, unit: "calls" }
    }
    {
        id: "UntaggedErrorInCbor"
        appliesTo: "client"
        protocol: rpcv2Cbor, code: 400, headers: { "Smithy-Protocol": "rpc-v2-cbor" }
        // a1 "reason" 1864
        body: "oWZyZWFzb24YZA==", bodyMediaType: "application/cbor"
        params: { reason: 100, unit: "calls" }
    }
])
structure OverQuota {
    @required reason: Long
    unit: String = "calls"
}

@error("client")
@httpResponseTests([
    {
        id: "UntaggedErrorIsToldByAHeader"
        protocol: restJson1, code: 400
        headers: { "Retry-After": "5" }
        params: { seconds: 5 }
    }
    {
        id: "UntaggedErrorCountsHeadersAsMembers"
        documentation: "BadField fits too, with one member against two."
        protocol: restJson1, code: 400
        headers: { "Retry-After": "5" }
        body: "{\"reason\": \"slow down\"}"
        params: { seconds: 5, reason: "slow down" }
    }
])
structure Throttled {
    @required @httpHeader("Retry-After") seconds: Integer
    reason: String
}

@error("client")
@httpError(410)
@httpResponseTests([
    {
        id: "UntaggedErrorIsToldByItsStatus"
        appliesTo: "client"
        protocol: restJson1, code: 410
        body: "{\"reason\": \"typo\", \"fields\": []}"
        params: {}
    }
])
structure Gone {}

@error("server")
@httpResponseTests([
    {
        id: "UntaggedErrorMayBeTheServices"
        protocol: simpleRestJson, code: 500
        params: {}
    }
])
structure Unavailable {
    reason: String
}
