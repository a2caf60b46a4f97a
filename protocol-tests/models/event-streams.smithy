$version: "2"

namespace swage.compliance.eventstreams

use aws.auth#sigv4
use aws.protocols#awsJson1_1
use aws.protocols#restJson1
use aws.protocols#restXml
use smithy.protocols#rpcv2Cbor
use smithy.protocols#rpcv2Json
use smithy.test#InitialHttpRequest
use smithy.test#InitialHttpResponse
use smithy.test#eventStreamTests

@restJson1 @restXml @awsJson1_1 @rpcv2Cbor @rpcv2Json
@sigv4(name: "chat")
service Chat {
    operations: [Talk, Listen]
}

@http(method: "POST", uri: "/talk/{room}")
operation Talk {
    input := {
        @required @httpLabel room: String
        @httpPayload events: Events
    }
    output := {
        @httpHeader("X-Session") session: String
        @httpPayload events: Events
    }
}

@http(method: "POST", uri: "/listen")
operation Listen {
    output := {
        @httpPayload events: Events
    }
}

@streaming
union Events {
    line: Line
    sound: Sound
    kicked: Kicked
}

structure Line {
    @eventHeader sequence: Long
    text: String
}

structure Sound {
    @eventHeader at: Timestamp
    @eventPayload samples: Blob
}

@error("client")
structure Kicked {
    reason: String
}

apply Talk @eventStreamTests([
    {
        id: "RestJsonEventsKeepTheirOrderAndDigits"
        protocol: restJson1
        initialRequestParams: { room: "a b" }
        initialRequest: { method: "POST", uri: "/talk/a%20b", headers: { "Content-Type": "application/vnd.amazon.eventstream" }, forbidHeaders: ["Content-Length"] }
        initialRequestShape: InitialHttpRequest
        events: [
            {
                type: "request", params: { line: { sequence: -9223372036854775807, text: "first" } }
                headers: { ":message-type": { string: "event" }, ":event-type": { string: "line" }, sequence: { long: -9223372036854775807 } }
                body: "{\"text\": \"first\"}", bodyMediaType: "application/json"
            }
            {
                type: "request", params: { sound: { samples: "" } }
                headers: { ":message-type": { string: "event" }, ":event-type": { string: "sound" } }
                forbidHeaders: ["at"]
                body: ""
            }
            {
                type: "response", params: { sound: { at: -0.001, samples: "{" } }
                headers: { ":message-type": { string: "event" }, ":event-type": { string: "sound" }, at: { timestamp: "1969-12-31T23:59:59.999Z" } }
                body: "{"
            }
            {
                type: "response", params: { line: { sequence: 9007199254740993 } }
                headers: { ":message-type": { string: "event" }, ":event-type": { string: "line" }, sequence: { long: 9007199254740993 } }
            }
        ]
    }
    {
        id: "RestXmlEventsAreXml"
        protocol: restXml
        initialResponse: { code: 200, headers: { "X-Session": "s" } }
        initialResponseShape: InitialHttpResponse
        initialResponseParams: { session: "s" }
        events: [
            {
                type: "request", params: { line: { text: " < " } }
                headers: { ":message-type": { string: "event" }, ":event-type": { string: "line" }, ":content-type": { string: "application/xml" } }
                body: "<Line><text> &lt; </text></Line>"
            }
            {
                type: "response", params: { line: { text: " > " } }
                headers: { ":message-type": { string: "event" }, ":event-type": { string: "line" } }
                body: "<Line><text> &gt; </text></Line>"
            }
        ]
    }
    {
        id: "AwsJson11InitialMessagesAreEvents"
        protocol: awsJson1_1
        initialRequestParams: { room: "r" }
        initialRequest: { method: "POST", uri: "/", headers: { "X-Amz-Target": "Chat.Talk" } }
        initialRequestShape: InitialHttpRequest
        initialResponseParams: { session: "s" }
        events: [
            { type: "request", headers: { ":message-type": { string: "event" }, ":event-type": { string: "initial-request" } }, body: "{\"room\": \"r\"}", bodyMediaType: "application/json" }
            { type: "request", params: { sound: { samples: "la" } }, headers: { ":message-type": { string: "event" }, ":event-type": { string: "sound" } }, body: "la" }
            { type: "response", headers: { ":message-type": { string: "event" }, ":event-type": { string: "initial-response" } }, body: "{\"session\": \"s\"}" }
            { type: "response", params: { line: { text: "hi" } }, headers: { ":message-type": { string: "event" }, ":event-type": { string: "line" } }, body: "{\"text\": \"hi\"}" }
        ]
    }
    {
        id: "CborInitialMessagesAreEvents"
        protocol: rpcv2Cbor
        initialRequestParams: { room: "r" }
        initialRequest: {
            method: "POST", uri: "/service/Chat/operation/Talk"
            headers: { "Content-Type": "application/vnd.amazon.eventstream", Accept: "application/vnd.amazon.eventstream" }
            // a1 "room" "r"
            body: "oWRyb29tYXI=", bodyMediaType: "application/cbor"
        }
        initialRequestShape: InitialHttpRequest
        initialResponse: {
            code: 200, headers: { "Smithy-Protocol": "rpc-v2-cbor" }
            // a1 "session" "s"
            body: "oWdzZXNzaW9uYXM=", bodyMediaType: "application/cbor"
        }
        initialResponseShape: InitialHttpResponse
        initialResponseParams: { session: "s" }
        events: [
            {
                type: "request", params: { line: { text: "hi" } }
                headers: { ":message-type": { string: "event" }, ":event-type": { string: "line" }, ":content-type": { string: "application/cbor" } }
                // a1 "text" "hi"
                body: "oWR0ZXh0Ymhp", bodyMediaType: "application/cbor"
            }
            {
                type: "response", params: { line: { text: "ho" } }
                headers: { ":message-type": { string: "event" }, ":event-type": { string: "line" } }
                // bf "text" "ho" ff
                body: "v2R0ZXh0Ymhv/w==", bodyMediaType: "application/cbor"
            }
        ]
    }
    {
        id: "RpcJsonFirstEventIsKeptWithNoInitialResponse"
        protocol: rpcv2Json, appliesTo: "client"
        initialResponse: { code: 200, headers: { "Smithy-Protocol": "rpc-v2-json" } }
        initialResponseShape: InitialHttpResponse
        initialResponseParams: {}
        events: [{ type: "response", params: { line: { text: "hi" } }, headers: { ":message-type": { string: "event" }, ":event-type": { string: "line" } }, body: "{\"text\": \"hi\"}" }]
    }
])

apply Listen @eventStreamTests([
    {
        id: "UnknownEventDoesNotEndTheStream"
        protocol: restJson1, appliesTo: "client"
        events: [
            { type: "response", headers: { ":message-type": { string: "event" }, ":event-type": { string: "constructor" } }, body: "not JSON" }
            { type: "response", params: { line: { text: "on" } }, headers: { ":message-type": { string: "event" }, ":event-type": { string: "line" } }, body: "{\"text\": \"on\"}" }
        ]
    }
    {
        id: "UnneededInitialResponseIsNoEvent"
        protocol: awsJson1_1, appliesTo: "client"
        events: [
            { type: "response", headers: { ":message-type": { string: "event" }, ":event-type": { string: "initial-response" } }, body: "{}" }
            { type: "response", params: { line: {} }, headers: { ":message-type": { string: "event" }, ":event-type": { string: "line" } }, body: "{}" }
        ]
    }
    {
        id: "EventsBeforeAnExceptionAreDelivered"
        protocol: awsJson1_1, appliesTo: "client"
        events: [
            { type: "response", params: { line: { text: "before" } }, headers: { ":message-type": { string: "event" }, ":event-type": { string: "line" } }, body: "{\"text\": \"before\"}" }
            {
                type: "response", params: { kicked: { reason: "spam" } }
                headers: { ":message-type": { string: "exception" }, ":exception-type": { string: "kicked" } }
                body: "{\"reason\": \"spam\"}"
            }
            { type: "response", params: { line: { text: "after" } }, headers: { ":message-type": { string: "event" }, ":event-type": { string: "line" } }, body: "{\"text\": \"after\"}" }
        ]
        expectation: { failure: { errorId: Kicked } }
    }
    {
        id: "ErrorFrameGivesItsCodeAndMessage"
        protocol: restXml, appliesTo: "client"
        events: [
            { type: "response", params: { sound: { samples: "la" } }, headers: { ":message-type": { string: "event" }, ":event-type": { string: "sound" } }, body: "la" }
            {
                type: "response"
                headers: { ":message-type": { string: "error" }, ":error-code": { string: "Feedback" }, ":error-message": { string: "too loud" } }
            }
        ]
        expectation: { failure: {} }
    }
    {
        id: "StreamThatEndsInsideAFrameIsAFault"
        protocol: restJson1, appliesTo: "client"
        // The first eight bytes of a frame of sixteen.
        events: [{ type: "response", bytes: "AAAAEAAAAAA=" }]
        expectation: { failure: {} }
    }
])
