$version: "2"

namespace swage.compliance

/// The input and output of each protocol's Echo operation.
structure Values {
    text: String
    flag: Boolean
    small: Byte
    long: Long
    double: Double
    big: BigInteger
    decimal: BigDecimal
    at: Timestamp
    data: Blob
    tags: Strings
    labels: Labels
    choice: Choice
    colour: Colour
    settings: Settings
    next: Values
}

structure Settings {
    @required
    name: String

    @required
    weight: Integer

    ceiling: Long = 9007199254740993

    aliases: Strings = []
}

union Choice {
    none: Unit
    word: String
    count: Integer
}

enum Colour {
    RED = "red"
}

list Strings {
    member: String
}

map Labels {
    key: String
    value: String
}

/// The vendorParams of a case that states an error's code and fault.
structure ErrorCodeParams {
    @required
    code: String

    type: String
}
