$version: "2"

namespace example.market

use aws.protocols#restJson1
use smithy.openapi#specificationExtension
use swage.api#httpConstantRequestHeaders

@trait
@specificationExtension(as: "x-team")
string team

/// Sells things.
@restJson1
@title("Market")
@team("stalls")
@cors(origin: "https://market.example", maxAge: 60, additionalExposedHeaders: ["X-Trace"])
@httpBearerAuth
@httpApiKeyAuth(name: "Authorization", in: "header", scheme: "Key")
@auth([httpBearerAuth, httpApiKeyAuth])
@externalDocumentation(Manual: "https://market.example/manual")
@httpConstantRequestHeaders({ "X-Api-Version": { value: "7", documentation: "The version of this model." } })
service Market {
    version: "2026-01-01"
    operations: [PutStall, GetStall, FindStalls, ListStalls, DeleteStall, PutSign, GetFile, PutPhoto, Weigh]
    errors: [Busy]
}

/// Stores a stall.
@idempotent
@tags(["stalls"])
@http(method: "PUT", uri: "/stalls/{id}", code: 201)
@examples([
    {
        title: "Open a stall"
        input: {
            id: "fruit"
            since: 1700000000
            note: "héllo"
            stall: { name: "Fruit", opened: "2024-01-02T03:04:05Z", closes: 1700000000, logo: "AAEC" }
        }
        output: { modified: "2024-01-02T03:04:05Z", stall: { name: "Fruit" } }
    }
    {
        title: "A name that is too long"
        input: { id: "fruit", stall: { name: "Fruit, nuts and more" } }
        error: { shapeId: BadName, content: { message: "Too long", hint: "short" } }
        allowConstraintErrors: true
    }
])
operation PutStall {
    input := {
        @required
        @httpLabel
        id: Slug

        @httpHeader("If-Unmodified-Since")
        since: Timestamp

        @httpHeader("X-Note")
        note: Note

        @httpHeader("X-Seen")
        seen: Epoch

        @httpQuery("at")
        at: Timestamp

        @httpQuery("size")
        sizes: Sizes

        @required
        stall: Stall
    }

    output := {
        @httpHeader("Last-Modified")
        modified: Timestamp

        stall: Stall
    }

    errors: [BadName, BadPlace, Taken, Closed]
}

@readonly
@optionalAuth
@http(method: "GET", uri: "/stalls/{stallId}")
operation GetStall {
    input := {
        @required
        @httpLabel
        stallId: Slug
    }

    output: Listing
}

@readonly
@auth([])
@http(method: "GET", uri: "/stalls")
operation ListStalls {
    output := {
        listings: Listings
    }
}

@readonly
@http(method: "GET", uri: "/stalls?mode=find")
@httpConstantRequestHeaders({ "x-api-version": { value: "8" } })
operation FindStalls {
    input := {
        @httpQueryParams
        filters: Filters
    }

    output := {
        @httpResponseCode
        status: Integer
    }
}

@idempotent
@deprecated(since: "7", message: "Close it instead.")
@http(method: "DELETE", uri: "/stalls/{id}", code: 204)
operation DeleteStall {
    input := {
        @required
        @httpLabel
        id: Slug
    }

    output := {}
}

@http(method: "POST", uri: "/signs")
operation PutSign {
    input := {
        @httpPayload
        stall: Stall
    }

    output := {
        @httpPayload
        text: String
    }
}

@readonly
@http(method: "GET", uri: "/files/{path+}")
operation GetFile {
    input := {
        @required
        @httpLabel
        path: String
    }

    output := {
        @httpPrefixHeaders("X-Meta-")
        meta: Filters

        @httpPayload
        data: Blob
    }
}

@http(method: "POST", uri: "/photos")
operation PutPhoto {
    input := {
        @httpHeader("Content-Type")
        type: Slug

        @httpPayload
        data: Blob
    }
}

@http(method: "POST", uri: "/scales")
operation Weigh {
    input: Load
    output: Load
}

structure Load {
    @httpHeader("X-Unit")
    unit: Slug

    @httpQuery("tare")
    tare: Byte

    @range(min: 0)
    grams: Double
}

structure Listing {
    @httpHeader("ETag")
    tag: Slug

    stall: Stall
}

structure Stall {
    @required
    @jsonName("display_name")
    @length(min: 1, max: 8)
    name: String

    /// The awning's colour.
    @team("paint")
    color: Color = "red"

    @required
    staff: Short = 1

    @range(max: 9007199254740993)
    takings: Long

    @range(min: 0, max: 1)
    share: Float

    weight: Double

    serial: BigInteger

    @range(min: 0.10000000000000000001)
    rent: BigDecimal

    opened: Timestamp

    @timestampFormat("http-date")
    closes: Timestamp

    @length(min: 2, max: 4)
    logo: Blob

    @length(max: 2)
    prices: Prices

    colors: SparseColors

    neighbours: SparseStalls

    size: Size

    sizes: Sizes

    payment: Payment

    extra: Document

    @deprecated
    code: Slug
}

@pattern("^[a-z\\_\\-]+$")
string Slug

@mediaType("text/markdown")
string Note

@timestampFormat("epoch-seconds")
timestamp Epoch

enum Color {
    RED = "red"
    GREEN = "green"
}

intEnum Size {
    SMALL = 1
    LARGE = 2
}

@uniqueItems
list Sizes {
    member: Size
}

list Listings {
    member: Listing
}

@sparse
list SparseColors {
    member: Color
}

@sparse
map SparseStalls {
    key: String
    value: Stall
}

@length(min: 1)
map Prices {
    key: Slug
    value: Integer
}

map Filters {
    key: Slug
    value: Slug
}

union Payment {
    card: Slug
    cash: Unit
}

@error("client")
structure BadName {
    message: String

    @httpHeader("X-Hint")
    hint: Slug
}

@error("client")
structure BadPlace {
    message: String
}

@error("client")
@httpError(409)
structure Taken {
    @required
    by: String
}

@error("client")
@httpError(409)
structure Closed {
    by: Integer
}

@error("server")
@httpError(503)
structure Busy {}
