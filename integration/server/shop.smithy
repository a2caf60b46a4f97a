$version: "2"

namespace example.shop

@aws.protocols#restJson1
service Shop {
    operations: [Find, Upload, Chat, Ping]
}

@http(method: "POST", uri: "/find")
operation Find {
    input := {
        @required
        @clientOptional
        text: String

        size: Integer = 10

        filters: Filters

        note: String
    }

    output := {
        @required
        names: Names

        total: Integer = 0
    }
}

list Filters {
    member: Filter
}

structure Filter {
    weight: Double = 1
}

list Names {
    member: String
}

@http(method: "PUT", uri: "/file")
operation Upload {
    input := {
        @httpPayload
        body: File = ""
    }

    output := {
        @httpPayload
        body: File = ""
    }
}

@streaming
blob File

@http(method: "POST", uri: "/chat")
operation Chat {
    input := {
        @httpPayload
        events: Events
    }

    output := {
        @httpPayload
        events: Events
    }
}

@streaming
union Events {
    filter: Filter
}

@http(method: "GET", uri: "/ping")
@readonly
operation Ping {}
