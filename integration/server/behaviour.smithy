$version: "2"

namespace depot

@aws.protocols#restJson1
service Depot {
    version: "1"
    operations: [Check, Peek, Store, Fetch, Watch, Locate, LocateFile, LocateNew, LocateTags]
}

@requestCompression(encodings: ["gzip"])
@http(method: "POST", uri: "/check")
operation Check {
    input: Parcel
    output: Parcel
    errors: [Missing]
}

structure Parcel {
    @length(max: 8)
    name: String

    @pattern("^(a|aa)+$")
    code: String

    @httpHeader("X-Size")
    @range(min: 1)
    size: Integer = 3

    @httpQuery("page")
    page: Integer = 1

    @httpPrefixHeaders("X-Tag-")
    tags: Tags

    secrets: Secrets

    grade: Grade

    grades: Grades

    extra: Document
}

map Tags {
    key: String
    value: String
}

@sensitive
map Secrets {
    @pattern("^[a-z]+$")
    key: String

    value: Grade
}

list Grades {
    member: Grade
}

enum Grade {
    GOOD

    @internal
    HUSHED
}

@readonly
@http(method: "HEAD", uri: "/check")
operation Peek {
    output := {
        @httpResponseCode
        status: Integer

        @httpHeader("Content-Length")
        length: Long
    }

    errors: [Missing]
}

@http(method: "POST", uri: "/blob")
operation Store {
    input := {
        @required
        @httpPayload
        data: Data
    }

    output := {
        length: Long
    }
}

@readonly
@http(method: "GET", uri: "/blob")
operation Fetch {
    output := {
        @httpResponseCode
        status: Integer

        @httpHeader("X-Note")
        note: String

        @httpPayload
        data: Data = ""
    }
}

@streaming
blob Data

@readonly
@http(method: "GET", uri: "/talk")
operation Watch {
    output := {
        @httpPayload
        lines: Lines
    }
}

@streaming
union Lines {
    line: Line
}

structure Line {
    @required
    @length(max: 8)
    text: String
}

@readonly
@http(method: "GET", uri: "/at/{place+}")
operation LocateFile {
    input: Place
    output: Found
}

@readonly
@http(method: "GET", uri: "/at/{place}")
operation Locate {
    input: Place
    output: Found
}

@readonly
@http(method: "GET", uri: "/at/{place}?tags")
operation LocateTags {
    input: Place
    output: Found
}

@readonly
@http(method: "GET", uri: "/at/new")
operation LocateNew {
    input := {
        @required
        @httpQuery("place")
        place: String
    }

    output: Found
}

structure Place {
    @required
    @httpLabel
    place: String
}

structure Found {
    by: String
    place: String
}

@error("client")
@httpError(404)
structure Missing {
    message: String

    @httpHeader("X-Hint")
    hint: String
}
