$version: "2"

namespace example.library

use aws.protocols#restJson1
use smithy.rules#clientContextParams
use smithy.waiters#waitable

@restJson1
@paginated(inputToken: "next", outputToken: "next")
@clientContextParams(Branch: { type: "string", documentation: "The branch to ask." })
service Library {
    operations: [GetBook, PutBook, ListBooks, Scan, Follow]
}

structure Book {
    @required
    title: String

    copies: Integer = 1

    @required
    @clientOptional
    shelf: String

    format: Format
    author: Author
    loan: Loan
    notes: Notes
    extra: Document
    sequel: Book
}

structure Author {
    @required
    name: String

    born: Timestamp
}

enum Format {
    PAPER = "paper"
    AUDIO = "audio"
}

union Loan {
    until: Timestamp
    lost: Unit
}

@sparse
list Notes {
    member: String
}

list Books {
    member: Book
}

@error("client")
@httpError(404)
structure NotFound {
    @required
    isbn: String
}

@error("client")
@httpError(410)
structure Withdrawn {
    @required
    isbn: String
}

@readonly
@http(method: "GET", uri: "/books/{isbn}")
@waitable(BookExists: { acceptors: [{ state: "success", matcher: { success: true } }] })
operation GetBook {
    input := {
        @required
        @httpLabel
        isbn: String
    }
    output := {
        @required
        book: Book
    }
    errors: [NotFound, Withdrawn]
}

@http(method: "POST", uri: "/books")
operation PutBook {
    input := {
        @required
        book: Book

        @required
        @idempotencyToken
        token: String
    }
}

@readonly
@http(method: "GET", uri: "/books")
@paginated(items: "books")
operation ListBooks {
    input := {
        @httpQuery("next")
        next: String
    }
    output := {
        next: String
        books: Books
    }
}

@streaming
blob Pages

@http(method: "POST", uri: "/scan")
operation Scan {
    input := {
        @required
        @httpPayload
        pages: Pages
    }
    output := {
        @httpPayload
        pages: Pages = ""
    }
}

@streaming
union Events {
    arrived: Author
    withdrawn: Withdrawn
}

@http(method: "POST", uri: "/follow")
operation Follow {
    input := {
        @httpPayload
        events: Events
    }
    output := {
        @httpPayload
        events: Events
    }
}
