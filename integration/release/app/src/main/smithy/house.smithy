$version: "2"

namespace example.house

use aws.protocols#restJson1

/// Used as a trait, though it is not one.
structure reviewed {}

@restJson1
service Lights {
    operations: [GetLamp, ListLamps, Echo, Rewire]
}

@restJson1
@httpBearerAuth
service Meters {
    operations: [ReadMeter]
}

/// Gets one lamp.
@deprecated(message: "Use a torch.")
@reviewed
@readonly
@http(method: "GET", uri: "/lamps/{room}")
operation GetLamp {
    input := {
        @required
        @httpLabel
        room: Room
    }
    output := {
        @required
        lit: Boolean
    }
    errors: [NoSuchLamp]
}

@readonly
@paginated(inputToken: "next", outputToken: "next", items: "rooms")
@http(method: "GET", uri: "/lamps")
operation ListLamps {
    input := {
        @httpQuery("next")
        next: String
    }
    output := {
        next: String
        rooms: Rooms
    }
}

@idempotent
@http(method: "PUT", uri: "/echo")
operation Echo {
    input := with [Message] {}
    output := with [Message] {}
}

@tags(["staff"])
@http(method: "POST", uri: "/rewire")
operation Rewire {}

@readonly
@http(method: "GET", uri: "/meter")
operation ReadMeter {
    input := {
        @httpHeader("Authorization")
        authorization: String
    }
}

@mixin
structure Message {
    @required
    @httpPayload
    body: Bytes
}

@streaming
blob Bytes

@sensitive
string Room

list Rooms {
    member: Room
}

@error("client")
@httpError(404)
structure NoSuchLamp {
    message: String
}
