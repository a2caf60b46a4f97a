$version: "2"

namespace notes

@aws.protocols#restJson1
@aws.protocols#awsJson1_0
@smithy.protocols#rpcv2Cbor
@httpBearerAuth
service Notes {
    version: "1"
    operations: [PutNote, WatchNotes]
}

@idempotent
@http(method: "PUT", uri: "/notes/{id}")
operation PutNote {
    input: Note
    output: Note
    errors: [Locked]
}

structure Note {
    @required
    @httpLabel
    id: String

    @httpHeader("X-Revision")
    @range(min: 1)
    revision: Integer

    @httpPrefixHeaders("X-Tag-")
    tags: Tags

    text: String
}

map Tags {
    key: String
    value: String
}

@error("client")
@httpError(423)
structure Locked {
    @httpHeader("X-Holder")
    holder: String
}

@readonly
@http(method: "GET", uri: "/notes")
operation WatchNotes {
    output := {
        @httpPayload
        events: Events
    }
}

@streaming
union Events {
    changed: Change
}

structure Change {
    text: String
}
