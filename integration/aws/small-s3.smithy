// As much of S3 as the tests of its extensions need.
$version: "2"

namespace com.amazonaws.smalls3

use smithy.rules#contextParam

@aws.api#service(sdkId: "S3")
@aws.auth#sigv4(name: "s3")
@aws.protocols#restXml(noErrorWrapping: true)
@smithy.rules#clientContextParams(DisableS3ExpressSessionAuth: { type: "boolean", documentation: "Plain SigV4" })
@smithy.rules#endpointRuleSet(
    version: "1.0"
    parameters: {
        Region: { type: "string", builtIn: "AWS::Region", required: true, documentation: "Where" }
        Endpoint: { type: "string", builtIn: "SDK::Endpoint", documentation: "Another server" }
        Bucket: { type: "string", required: true, documentation: "The bucket" }
        DisableS3ExpressSessionAuth: { type: "boolean", required: true, default: false, documentation: "Plain SigV4" }
    }
    rules: [
        {
            type: "endpoint"
            conditions: [{ fn: "isSet", argv: [{ ref: "Endpoint" }] }]
            endpoint: { url: "{Endpoint}/{Bucket}" }
        }
        {
            type: "endpoint"
            conditions: [
                { fn: "stringEquals", argv: [{ fn: "substring", argv: [{ ref: "Bucket" }, 0, 6, true] }, "--x-s3"] }
                { fn: "booleanEquals", argv: [{ ref: "DisableS3ExpressSessionAuth" }, false] }
            ]
            endpoint: {
                url: "https://{Bucket}.s3express.amazonaws.com"
                properties: { authSchemes: [{ name: "sigv4-s3express", signingName: "s3express", signingRegion: "{Region}" }] }
            }
        }
        {
            type: "endpoint"
            conditions: [{ fn: "stringEquals", argv: [{ ref: "Bucket" }, "everywhere"] }]
            endpoint: {
                url: "https://everywhere.s3-global.amazonaws.com"
                properties: { authSchemes: [{ name: "sigv4a", signingName: "s3", signingRegionSet: ["*"] }] }
            }
        }
        { type: "endpoint", conditions: [], endpoint: { url: "https://{Bucket}.s3.{Region}.amazonaws.com" } }
    ]
)
service SmallS3 {
    operations: [
        AbortMultipartUpload
        CompleteMultipartUpload
        CreateBucket
        CreateMultipartUpload
        CreateSession
        DeleteObjects
        HeadBucket
        ListObjectVersions
        PutObject
        UploadPart
    ]
}

@mixin
structure InBucket {
    @required @httpLabel @contextParam(name: "Bucket") Bucket: String
}

@mixin
structure AtKey with [InBucket] {
    @required @httpLabel Key: String
}

@mixin
structure InUpload with [AtKey] {
    @required @httpQuery("uploadId") UploadId: String
}

@mixin
structure Described {
    @httpHeader("Content-Type") ContentType: String
    @httpHeader("x-amz-tagging") Tagging: String
}

@mixin
structure Sent {
    @httpPayload Body: Bytes = ""
    @httpHeader("Content-Length") ContentLength: Long
    @httpHeader("Content-MD5") ContentMD5: String
    @httpHeader("x-amz-sdk-checksum-algorithm") ChecksumAlgorithm: Algorithm
    @httpHeader("x-amz-checksum-crc32") ChecksumCRC32: String
    @httpHeader("x-amz-checksum-sha256") ChecksumSHA256: String
}

@streaming
blob Bytes

enum Algorithm {
    CRC32
    SHA256
}

@http(method: "PUT", uri: "/{Bucket}/{Key+}?x-id=PutObject")
@aws.protocols#httpChecksum(requestAlgorithmMember: "ChecksumAlgorithm")
operation PutObject {
    input := with [AtKey, Described, Sent] { @httpHeader("If-None-Match") IfNoneMatch: String }
    output := { @httpHeader("ETag") ETag: String }
}

@http(method: "POST", uri: "/{Bucket}/{Key+}?uploads")
operation CreateMultipartUpload {
    input := with [AtKey, Described] {
        @httpHeader("x-amz-checksum-algorithm") ChecksumAlgorithm: Algorithm
        @httpHeader("x-amz-checksum-type") ChecksumType: String
    }
    output := { UploadId: String }
}

@http(method: "PUT", uri: "/{Bucket}/{Key+}?x-id=UploadPart")
@aws.protocols#httpChecksum(requestAlgorithmMember: "ChecksumAlgorithm")
operation UploadPart {
    input := with [InUpload, Sent] { @required @httpQuery("partNumber") PartNumber: Integer }
    output := { @httpHeader("ETag") ETag: String }
}

@http(method: "POST", uri: "/{Bucket}/{Key+}")
operation CompleteMultipartUpload {
    input := with [InUpload] {
        @httpPayload MultipartUpload: Completed
        @httpHeader("If-None-Match") IfNoneMatch: String
        @httpHeader("x-amz-checksum-crc32") ChecksumCRC32: String
    }
    output := { Location: String, Bucket: String, Key: String, ETag: String }
}

structure Completed {
    @xmlFlattened @xmlName("Part") Parts: Parts
}

list Parts {
    member: Part
}

structure Part {
    PartNumber: Integer
    ETag: String
    ChecksumCRC32: String
    ChecksumSHA256: String
}

@http(method: "DELETE", uri: "/{Bucket}/{Key+}", code: 204)
operation AbortMultipartUpload {
    input := with [InUpload] {}
}

@http(method: "PUT", uri: "/{Bucket}")
operation CreateBucket {
    input := with [InBucket] { @httpPayload CreateBucketConfiguration: CreateBucketConfiguration }
}

structure CreateBucketConfiguration {
    LocationConstraint: String
    Location: String
}

@http(method: "HEAD", uri: "/{Bucket}")
operation HeadBucket {
    input := with [InBucket] {}
}

@http(method: "GET", uri: "/{Bucket}?session")
@smithy.rules#staticContextParams(DisableS3ExpressSessionAuth: { value: true })
operation CreateSession {
    input := with [InBucket] {}
    output := { Credentials: SessionCredentials }
}

structure SessionCredentials {
    AccessKeyId: String
    SecretAccessKey: String
    SessionToken: String
    Expiration: Timestamp
}

@http(method: "POST", uri: "/{Bucket}?delete")
@aws.protocols#httpChecksum(requestAlgorithmMember: "ChecksumAlgorithm", requestChecksumRequired: true)
operation DeleteObjects {
    input := with [InBucket] {
        Key: String
        @httpHeader("x-amz-sdk-checksum-algorithm") ChecksumAlgorithm: Algorithm
    }
}

@http(method: "GET", uri: "/{Bucket}?versions")
operation ListObjectVersions {
    input := with [InBucket] {
        @httpQuery("key-marker") KeyMarker: String
        @httpQuery("version-id-marker") VersionIdMarker: String
        @httpQuery("max-keys") MaxKeys: Integer
    }
    output := {
        IsTruncated: Boolean
        NextKeyMarker: String
        NextVersionIdMarker: String
        @xmlFlattened @xmlName("Version") Versions: Versions
    }
}

list Versions {
    member: String
}
