$version: "2"

// Names and text that a generator can trip over.
namespace example.awkward

use aws.protocols#awsJson1_0

/// Ends a comment */ throw new Error("escaped"); /* and a script </script>.
/// @ts-nocheck
@awsJson1_0
service Awkward {
    version: "\"; throw new Error(`${1}`); //"
    operations: [delete, service, baseService, default, Echo, awsJson1_0Op, require, JSON]
    errors: [Error, class]
    rename: { "example.other#Item": "OtherItem" }
}

operation delete {
    input: string
    output: Object
}

operation service {}

operation baseService {}

operation default {}

operation require {}

operation JSON {}

operation awsJson1_0Op {
    errors: [ServiceError]
}

operation Echo {
    input: Everything
    output: Everything
}

structure Everything {
    at: Timestamp
    date: Date
    data: Blob
    bytes: Uint8Array
    record: Record
    promise: Promise
    oneOf: OneOf
    members: Members
    s: s
    exports: exports
    globals: globalThis
    item: Item
    otherItem: example.other#Item
    tag: Tag
    otherTag: example.other#Tag
    document: smithy.api#Document
    paper: Document
    inherited: Inherited
    hostile: Hostile
}

structure string {
    @required
    delete: String
}

structure Object {
    self: Object
    inherited: Inherited
}

structure Date {
    day: Integer
}

structure Uint8Array {}

structure Document {}

structure globalThis {}

structure Item {
    here: Boolean
}

string Tag

map Record {
    key: String
    value: Promise
}

list Promise {
    member: OneOf
}

union OneOf {
    record: Record
    nothing: Unit
    constructor: String
}

structure Members {
    @range(min: -9223372036854775808, max: 9223372036854775807)
    count: Wide = 9007199254740993

    price: BigDecimal = 0.12345678901234567890123

    flag: PrimitiveBoolean = false
}

@range(min: -9223372036854775808)
long Wide

enum s {
    __proto__ = "proto"
    delete = "it's \"quoted\"\u2028</script>"
}

intEnum exports {
    BELOW = -1
    ABOVE = 1
}

structure Inherited {
    __proto__: String
    constructor: String
    toString: Integer
}

@documentation("<p>One&#42;&#47; two\u2028three\u202e</p><p>@ts-expect-error</p>")
@deprecated(message: "*/ export const escaped = 1; /*", since: "*/")
structure Hostile {
    /// @ts-expect-error
    @jsonName("\"}); throw 1; //\n")
    @pattern("^\\d*/\u2029`$")
    text: String = "1/\u2029`"
}

@error("client")
structure Error {
    name: Integer
    stack: Boolean
}

@error("server")
structure class {}

@error("client")
structure ServiceError {}
