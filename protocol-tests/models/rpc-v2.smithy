$version: "2"

namespace swage.compliance.rpcv2

use smithy.protocols#rpcv2Cbor
use smithy.protocols#rpcv2Json
use smithy.test#httpRequestTests
use smithy.test#httpResponseTests
use swage.compliance#Values

/// A comment gives each CBOR body in hexadecimal, with its text strings in quotes.
@rpcv2Cbor
@rpcv2Json
service RpcV2 {
    operations: [Echo]
}

operation Echo {
    input: Values
    output: Values
    errors: [Refused, Decoy]
}

apply Echo @httpRequestTests([
    {
        id: "CborWritesLongsAtTheirEdges"
        protocol: rpcv2Cbor, method: "POST", uri: "/v1/service/RpcV2/operation/Echo"
        host: "example.com:81/v1"
        resolvedHost: "example.com:81"
        params: { long: -9223372036854775808, next: { long: 9007199254740993 }, small: -128 }
        headers: { "Smithy-Protocol": "rpc-v2-cbor", "Content-Type": "application/cbor", Accept: "application/cbor" }
        // a3 "long" 3b7fffffffffffffff "next" a1 "long" 1b0020000000000001 "small" 387f
        body: "o2Rsb25nO3//////////ZG5leHShZGxvbmcbACAAAAAAAAFlc21hbGw4fw==", bodyMediaType: "application/cbor"
    }
    {
        id: "CborWritesBigNumbersWithTags"
        protocol: rpcv2Cbor, method: "POST", uri: "/service/RpcV2/operation/Echo"
        params: { big: -18446744073709551617, decimal: 184467440737095516.17 }
        // a2 "big" c3 49 010000000000000000 "decimal" c4 82 21 c2 49 010000000000000001
        body: "omNiaWfDSQEAAAAAAAAAAGdkZWNpbWFsxIIhwkkBAAAAAAAAAAE=", bodyMediaType: "application/cbor"
    }
    {
        id: "CborKeepsBytesAndTextApart"
        protocol: rpcv2Cbor, method: "POST", uri: "/service/RpcV2/operation/Echo"
        params: { text: "é😀", data: "é", at: 1.5, double: 0.1, labels: { "__proto__": "" } }
        // a5 "text" 66 c3a9f09f9880 "data" 42 c3a9 "at" c1 f93e00 "double" fb3fb999999999999a "labels" a1 "__proto__" 60
        body: "pWR0ZXh0ZsOp8J+YgGRkYXRhQsOpYmF0wfk+AGZkb3VibGX7P7mZmZmZmZpmbGFiZWxzoWlfX3Byb3RvX19g", bodyMediaType: "application/cbor"
    }
    {
        id: "RpcJsonWritesBigNumbersAsStrings"
        protocol: rpcv2Json, method: "POST", uri: "/service/RpcV2/operation/Echo"
        params: { long: 9007199254740993, next: { big: -18446744073709551617, decimal: 184467440737095516.17 } }
        headers: { "Smithy-Protocol": "rpc-v2-json", "Content-Type": "application/json", Accept: "application/json" }
        forbidHeaders: ["X-Amz-Target"]
        body: """
            {"long": 9007199254740993, "next": {"big": "-18446744073709551617", "decimal": "184467440737095516.17"}}"""
    }
])

apply Echo @httpResponseTests([
    {
        id: "CborReadsBigNumbers"
        protocol: rpcv2Cbor, code: 200, headers: { "Smithy-Protocol": "rpc-v2-cbor" }
        // a3 "long" 1b7fffffffffffffff "big" c2 49 010000000000000000 "decimal" c4 82 22 3b0020000000000000
        body: "o2Rsb25nG3//////////Y2JpZ8JJAQAAAAAAAAAAZ2RlY2ltYWzEgiI7ACAAAAAAAAA=", bodyMediaType: "application/cbor"
        params: { long: 9223372036854775807, big: 18446744073709551616, decimal: -9007199254740.993 }
    }
    {
        id: "CborReadsChunksAndHalfFloats"
        protocol: rpcv2Cbor, code: 200, headers: { "Smithy-Protocol": "rpc-v2-cbor" }, appliesTo: "client"
        // bf "text" 7f "a" 60 "bc" ff "data" 5f 41c3 41a9 ff "double" f90001 ff
        body: "v2R0ZXh0f2FhYGJiY/9kZGF0YV9Bw0Gp/2Zkb3VibGX5AAH/", bodyMediaType: "application/cbor"
        params: { text: "abc", data: "é", double: 5.9604644775390625e-8 }
    }
    {
        id: "CborSkipsUnknownItemsAndDenseNulls"
        protocol: rpcv2Cbor, code: 200, headers: { "Smithy-Protocol": "rpc-v2-cbor" }, appliesTo: "client"
        // a3 "later" d820 9f a1 01 5f 41ff ff f97e00 ff "tags" 83 f6 "a" f7 "flag" f4
        body: "o2VsYXRlctggn6EBX0H///l+AP9kdGFnc4P2YWH3ZGZsYWf0", bodyMediaType: "application/cbor"
        params: { tags: ["a"], flag: false }
    }
    {
        id: "CborCutsTimestamps"
        protocol: rpcv2Cbor, code: 200, headers: { "Smithy-Protocol": "rpc-v2-cbor" }, appliesTo: "client"
        // 1 + 1/1024 seconds, and 1 second before the epoch.
        // a2 "at" c1 f93c01 "next" a1 "at" c1 20
        body: "omJhdMH5PAFkbmV4dKFiYXTBIA==", bodyMediaType: "application/cbor"
        params: { at: "1970-01-01T00:00:01Z", next: { at: "1969-12-31T23:59:59Z" } }
    }
    {
        id: "RpcJsonReadsEveryDigit"
        protocol: rpcv2Json, code: 200, headers: { "Smithy-Protocol": "rpc-v2-json" }
        body: """
            {"long": -9007199254740993, "big": "18446744073709551617", "decimal": "1.000000000000000000001e-400"}"""
        params: { long: -9007199254740993, big: 18446744073709551617, decimal: 1.000000000000000000001e-400 }
    }
])

@error("client")
@httpResponseTests([
    {
        id: "CborErrorTypeMayComeLast"
        protocol: rpcv2Cbor, code: 400, headers: { "Smithy-Protocol": "rpc-v2-cbor" }
        // a2 "proof" 42 6f6b "__type" "swage.compliance.rpcv2#Refused"
        body: "omVwcm9vZkJva2ZfX3R5cGV4HnN3YWdlLmNvbXBsaWFuY2UucnBjdjIjUmVmdXNlZA==", bodyMediaType: "application/cbor"
        params: { proof: "ok" }
    }
    {
        id: "RpcJsonErrorIgnoresTheTypeHeader"
        protocol: rpcv2Json, code: 400, appliesTo: "client"
        headers: { "Smithy-Protocol": "rpc-v2-json", "X-Amzn-ErrorType": "Decoy" }
        body: """
            {"proof": "b2s=", "code": "Decoy", "__type": "swage.compliance.rpcv2#Refused"}"""
        params: { proof: "ok" }
    }
])
structure Refused {
    proof: Blob
}

@error("client")
structure Decoy {
    proof: Blob
}
