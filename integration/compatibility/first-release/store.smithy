$version: "2"

namespace example.store

/// Shaped like S3, so that its client has signing, endpoint rules, checksums and a waiter.
@aws.api#service(sdkId: "S3")
@aws.auth#sigv4(name: "s3")
@aws.protocols#restXml(noErrorWrapping: true)
@smithy.rules#endpointRuleSet({
    version: "1.0"
    parameters: {
        Region: { type: "String", builtIn: "AWS::Region", required: true, documentation: "The region" }
        Bucket: { type: "String", required: true, documentation: "The bucket" }
    }
    rules: [{ type: "endpoint", conditions: [], endpoint: { url: "https://{Bucket}.{Region}.store.test" } }]
})
service Store {
    version: "2026-01-01"
    operations: [PutObject, GetObject]
}

@idempotent
@http(method: "PUT", uri: "/{Bucket}/{Key+}")
@aws.protocols#httpChecksum(requestAlgorithmMember: "ChecksumAlgorithm")
operation PutObject {
    input := with [Place] {
        @httpHeader("x-amz-sdk-checksum-algorithm")
        ChecksumAlgorithm: Algorithm

        @httpPayload
        Body: Blob
    }
}

@readonly
@http(method: "GET", uri: "/{Bucket}/{Key+}")
@smithy.waiters#waitable(
    Thawed: {
        acceptors: [
            { state: "success", matcher: { output: { path: "State", expected: "warm", comparator: "stringEquals" } } }
            { state: "failure", matcher: { output: { path: "State", expected: "lost", comparator: "stringEquals" } } }
        ]
    }
)
operation GetObject {
    input := with [Place] {}

    output := {
        State: String
    }
}

@mixin
structure Place {
    @required
    @httpLabel
    @smithy.rules#contextParam(name: "Bucket")
    Bucket: String

    @required
    @httpLabel
    Key: String
}

enum Algorithm {
    CRC32
}
