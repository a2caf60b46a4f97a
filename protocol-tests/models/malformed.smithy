$version: "2"

// What a server must refuse, in the protocols for which the official suite has no such cases.
namespace swage.compliance.malformed

use aws.protocols#awsJson1_0
use aws.protocols#awsQuery
use aws.protocols#ec2Query
use aws.protocols#restXml
use smithy.protocols#rpcv2Cbor
use smithy.protocols#rpcv2Json
use smithy.test#httpMalformedRequestTests

@awsJson1_0
@awsQuery
@ec2Query
@restXml
@rpcv2Cbor
@rpcv2Json
@xmlNamespace(uri: "urn:swage")
service Strict {
    version: "1"
    operations: [Put]
}

@http(method: "POST", uri: "/put")
operation Put {
    input := {
        @range(max: 9) Small: Byte
        Big: BigInteger
        At: Timestamp
        Data: Blob
        Words: Words
        Pick: Pick
        Tag: Tag
    }
}

list Words {
    @length(max: 3)
    member: String
}

union Pick {
    A: Integer
    B: Integer
}

structure Tag {
    @required
    @xmlAttribute
    Rank: Integer
}

apply Put @httpMalformedRequestTests([
    {
        id: "AwsJsonRefusesAWrongValue"
        protocol: awsJson1_0
        request: {
            method: "POST", uri: "/", body: "{$member:L}"
            headers: { "content-type": "application/x-amz-json-1.0", "x-amz-target": "Strict.Put" }
        }
        response: { code: 400, body: { mediaType: "application/json", assertion: { messageRegex: "$message:L" } } }
        testParameters: {
            member: ["\"Small\": 10", "\"Words\": [null]", "\"At\": \"1\"", "\"Pick\": {\"C\": 1}", "\"Tag\": {}"]
            message: ["'/Small'.*less than or equal to 9", "Words\\[0\\].*null", "At: expected", "no such member", "'/Tag/Rank'"]
        }
    }
    {
        id: "AwsJsonRefusesAWrongRequest"
        protocol: awsJson1_0
        request: {
            method: "POST", uri: "$uri:L", body: "{}"
            headers: { "content-type": "application/x-amz-json-1.0", "x-amz-target": "$target:L" }
        }
        response: { code: 404 }
        testParameters: { uri: ["/", "/", "/", "/put"], target: ["Strict.Get", "Other.Put", "Strict.constructor", "Strict.Put"] }
    }
    {
        id: "RpcV2JsonRefusesABigNumberThatIsNoString"
        protocol: rpcv2Json
        request: {
            method: "POST", uri: "/service/Strict/operation/Put", body: "{\"Big\": 1}"
            headers: { "content-type": "application/json", "smithy-protocol": "rpc-v2-json" }
        }
        response: { code: 400, headers: { "smithy-protocol": "rpc-v2-json" } }
    }
    {
        id: "RpcV2CborRefusesAWrongValue"
        protocol: rpcv2Cbor
        request: {
            method: "POST", uri: "/service/Strict/operation/Put", body: "$body:L"
            headers: { "content-type": "application/cbor", "smithy-protocol": "rpc-v2-cbor" }
        }
        response: { code: 400, body: { mediaType: "application/cbor", assertion: { messageRegex: "$message:L" } } }
        testParameters: {
            // {Small: 10}, {Words: [null]}, {At: 1}, {Pick: {A: 1, B: 2}}, {Pick: {A: 1, C: 2}}, and a map that is cut off
            body: ["oWVTbWFsbAo=", "oWVXb3Jkc4H2", "oWJBdAE=", "oWRQaWNromFBAWFCAg==", "oWRQaWNromFBAWFDAg==", "oQ=="]
            message: ["'/Small'", "Words\\[0\\].*null", "tag 1", "has both", "no such member", "ends before"]
        }
    }
    {
        id: "RpcV2CborRefusesATarget"
        protocol: rpcv2Cbor
        request: {
            method: "POST", uri: "/service/Strict/operation/Put"
            headers: { "smithy-protocol": "rpc-v2-cbor", "x-amz-target": "Strict.Put" }
        }
        response: { code: 400 }
    }
    {
        id: "RestXmlRefusesAWrongValue"
        protocol: restXml
        request: {
            method: "POST", uri: "/put", body: "<PutInput>$member:L</PutInput>"
            headers: { "content-type": "application/xml" }
        }
        response: { code: 400, body: { mediaType: "application/xml", assertion: { messageRegex: "$message:L" } } }
        testParameters: {
            member: [
                "<Small/>", "<Small>1.0</Small>", "<At>1</At>", "<Data>YQ</Data>", "<Words><member>four</member></Words>"
                "<Pick/>", "<Pick><C>1</C></Pick>", "<Tag/>", "<Tag Rank=\"\"/>", "<Small>"
            ]
            message: [
                "an integer", "an integer", "date-time", "base64", "length 4 at '/Words/0'"
                "has none", "no such member", "'/Tag/Rank'", "Tag.Rank: expected an integer", "malformed XML"
            ]
        }
    }
    {
        id: "AwsQueryRefusesAWrongValue"
        protocol: awsQuery
        request: {
            method: "POST", uri: "/", body: "Action=Put&Version=1&$pairs:L"
            headers: { "content-type": "application/x-www-form-urlencoded" }
        }
        response: { code: 400, body: { mediaType: "text/xml", assertion: { messageRegex: "$message:L" } } }
        testParameters: {
            pairs: ["Small=10", "Small=1&Small=2", "Words=a", "Words.1=a", "Words.member.0=a", "Pick.C=1", "Small=%zz"]
            message: ["'/Small'", "one value", "got a value", "under", "numbered from 1", "no such member", "percent escape"]
        }
    }
    {
        id: "Ec2QueryRefusesAWrongAction"
        protocol: ec2Query
        request: {
            method: "POST", uri: "/", body: "$body:L"
            headers: { "content-type": "application/x-www-form-urlencoded" }
        }
        response: { code: 400, body: { mediaType: "text/xml", assertion: { messageRegex: "$message:L" } } }
        testParameters: {
            body: ["Version=1", "Action=Get&Version=1", "Action=Put&Action=Put&Version=1", "Action=Put&Version=2"]
            message: ["no Action", "one operation", "one operation", "Version must be 1"]
        }
    }
])
