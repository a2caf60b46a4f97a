$version: "2"

namespace example.weather

use aws.protocols#restJson1
use swage.api#httpConstantRequestHeaders

/// Tells the weather in a few cities.
@restJson1
@httpConstantRequestHeaders({ "X-Api-Version": { value: "2026-01-01" } })
service Weather {
    version: "2026-01-01"
    operations: [GetCity, ListCities, WatchCity]
}

/// Gets a city with its latest reading.
@readonly
@http(method: "GET", uri: "/cities/{cityId}")
operation GetCity {
    input := {
        @required
        @httpLabel
        cityId: CityId
    }

    output := {
        @required
        name: String

        @required
        reading: Reading
    }

    errors: [NoSuchCity]
}

/// Lists the ids of all cities.
@readonly
@paginated(inputToken: "nextToken", outputToken: "nextToken", pageSize: "pageSize", items: "cityIds")
@http(method: "GET", uri: "/cities")
operation ListCities {
    input := {
        @httpQuery("next")
        nextToken: String

        @httpQuery("size")
        pageSize: Integer
    }

    output := {
        nextToken: String

        @required
        cityIds: CityIds
    }
}

/// Streams a city's readings as they are taken.
@readonly
@http(method: "GET", uri: "/cities/{cityId}/readings")
operation WatchCity {
    input := {
        @required
        @httpLabel
        cityId: CityId
    }

    output := {
        @required
        @httpPayload
        events: CityEvents
    }

    errors: [NoSuchCity]
}

@pattern("^[a-z]+$")
string CityId

list CityIds {
    member: CityId
}

structure Reading {
    @required
    celsius: Double

    @required
    takenAt: Timestamp
}

@streaming
union CityEvents {
    reading: Reading
}

/// No city has this id.
@error("client")
@httpError(404)
structure NoSuchCity {
    message: String

    @required
    cityId: CityId
}
