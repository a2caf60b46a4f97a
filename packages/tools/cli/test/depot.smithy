$version: "2"

namespace example.depot

use aws.protocols#restJson1
use smithy.test#httpRequestTests

@restJson1
@httpBearerAuth
@httpApiKeyAuth(name: "key", in: "query")
@httpBasicAuth
@aws.auth#sigv4(name: "depot")
@auth([])
service Depot {
    operations: [PutParcel, Copy, Track, Audit]
}

@http(method: "POST", uri: "/parcels")
@httpRequestTests([
    { id: "Right", protocol: restJson1, method: "POST", uri: "/parcels", params: {} }
    { id: "WrongOnPurpose", protocol: restJson1, method: "POST", uri: "/elsewhere", params: {} }
])
operation PutParcel {
    input: Parcel
    output: Parcel
    errors: [TooHeavy]
}

structure Parcel {
    to: String
    id: Long
    price: BigDecimal
    weights: Weights
    seal: Blob
    sent: Timestamp
}

list Weights {
    member: Double
}

@error("client")
@httpError(413)
structure TooHeavy {
    message: String
    limit: Integer
    pin: Pin
}

@sensitive
string Pin

@streaming
blob Bytes

@http(method: "POST", uri: "/copy")
operation Copy {
    input := {
        @required
        @httpPayload
        content: Bytes
    }
    output := {
        @httpHeader("x-size")
        size: Integer

        @required
        @httpPayload
        content: Bytes
    }
}

@streaming
union Events {
    moved: Parcel
    refused: TooHeavy
}

@http(method: "POST", uri: "/track")
operation Track {
    output := {
        @httpPayload
        events: Events
    }
}

@auth([aws.auth#sigv4, httpBearerAuth, httpApiKeyAuth, httpBasicAuth])
@http(method: "POST", uri: "/audit")
operation Audit {}
