$version: "2"

namespace swage.api

/// Headers that a client sends with every request, by name. They are not part of the input.
///
/// The headers of a service and of an operation are merged. Where both have a name, ignoring
/// case, the operation's value is sent. A name must not be one that the `httpHeader` trait
/// restricts, or one that an input member binds with `httpHeader` or `httpPrefixHeaders`.
@trait(selector: ":is(service, operation)")
map httpConstantRequestHeaders {
    key: HeaderName
    value: ConstantHeader
}

/// An HTTP field name.
@private
@pattern("^[A-Za-z0-9!#$%&'*+.^_`|~-]+$")
string HeaderName

/// One constant header.
@private
structure ConstantHeader {
    /// The text to send. It has no line breaks or other control characters.
    @required
    @pattern("^[^\\x00-\\x08\\x0A-\\x1F\\x7F]+$")
    value: String

    /// What the header is for, in CommonMark.
    documentation: String
}
