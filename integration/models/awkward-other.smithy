$version: "2"

namespace example.other

structure Item {
    there: Boolean
}

string Tag
