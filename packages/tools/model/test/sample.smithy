$version: "2"
$operationOutputSuffix: "Result"

metadata sizes = [1, -2.5e3, 123456789012345678901234567890, { "a b": null, c: String }]

namespace ex

use aws.protocols#restJson1

/// A café.
@restJson1
@paginated(inputToken: "token", outputToken: "token")
@swage.api#httpConstantRequestHeaders("X-Menu": { value: "1" })
service Cafe with [Base] {
    version: "1"
    resources: [Table]
    rename: { "ex#Item": "Dish" }
}

@mixin
service Base { errors: [Closed] }

resource Table {
    identifiers: { id: String }
    properties: { seats: Seats }
    read: GetTable
}

@readonly
@paginated(items: "items")
@endpoint(hostPrefix: "{id}.")
@http(method: "GET", uri: "/tables/{id+}?all", code: 200)
operation GetTable {
    input := for Table with [Paged] {
        @required @httpLabel @hostLabel $id
        @httpPrefixHeaders("x-tag-") tags: Tags
    }
    output := with [Paged] {
        items: Items = []
        seats: Seats = 2
    }
}

@mixin(localTraits: [internal])
@internal
structure Paged { @httpQuery("token") token: String }

@error("client")
@documentation("""
    Come back \u00e0 "midi".\n
    """)
structure Closed {}

list Items { member: Item }
map Tags { key: String, value: String }
union Item { drink: Drink, @range(min: 0, max: 9.99) price: BigDecimal }

enum Drink {
    TEA
    COFFEE = "coffee"
}

intEnum Seats {
    TWO = 2
}

apply GetTableResult$token { @since("2") @tags(["a"]) }
