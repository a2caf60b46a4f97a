$version: "2"

namespace example.kennel

use alloy#dataExamples
use alloy#discriminated
use alloy#jsonUnknown
use alloy#nullable
use alloy#openEnum
use alloy#simpleRestJson
use alloy#untagged

@simpleRestJson
service Kennel {
    version: "1"
    operations: [Admit, Rename]
}

@http(method: "POST", uri: "/guests/")
@alloy.openapi#summary("Admits a guest")
@examples([
    {
        title: "A dog"
        input: { pet: { dog: { name: "Rex" } }, tag: { number: 7 }, arrives: 0, rest: { bed: "soft" } }
        output: { pet: { stray: { kind: "fox" } } }
    }
])
operation Admit {
    input: Guest
    output: Guest
    errors: [Full, Shut]
}

@http(method: "POST", uri: "/names")
operation Rename {
    input := {
        @required
        @httpPayload
        @length(max: 4)
        name: String
    }

    output := {
        @httpPayload
        photo: Blob
    }
}

structure Guest {
    @required
    pet: Pet

    tag: Tag

    meal: Meal

    coat: Coat

    arrives: Timestamp

    @nullable
    room: Room

    @nullable
    friend: Dog

    @nullable
    weight: Double

    @nullable
    age: Integer

    @jsonUnknown
    rest: Rest
}

@discriminated("kind")
union Pet {
    dog: Dog

    @jsonName("CAT")
    cat: Cat

    fish: Unit

    @jsonUnknown
    stray: Document
}

@untagged
union Tag {
    number: Integer
    text: String
    dog: Dog
    cat: Cat
}

union Meal {
    grams: Integer

    @jsonUnknown
    other: Document
}

@dataExamples([{ smithy: { name: "Rex" } }])
structure Dog {
    @required
    @jsonName("called")
    name: String
}

structure Cat {
    @range(min: 1, max: 9)
    lives: Integer
}

enum Room {
    YARD
    LOFT
}

@openEnum
enum Coat {
    SHORT
    LONG
}

map Rest {
    key: String
    value: Document
}

@error("client")
structure Full {
    message: String
}

@error("client")
structure Shut {
    message: String
}
