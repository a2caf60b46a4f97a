$version: "2"

namespace swage.compliance.constantheaders

use alloy#simpleRestJson
use aws.protocols#awsJson1_0
use aws.protocols#awsJson1_1
use aws.protocols#awsQuery
use aws.protocols#ec2Query
use aws.protocols#restJson1
use aws.protocols#restXml
use smithy.protocols#rpcv2Cbor
use smithy.protocols#rpcv2Json
use smithy.test#httpRequestTests
use swage.api#httpConstantRequestHeaders

@mixin
@httpConstantRequestHeaders({
    "X-Api-Version": { value: "7", documentation: "Never sent." }
    "X-Tier": { value: "basic" }
})
service Versioned {}

@restJson1 @restXml @simpleRestJson @awsJson1_0 @awsJson1_1 @awsQuery @ec2Query @rpcv2Cbor @rpcv2Json
@xmlNamespace(uri: "urn:swage")
service Constant with [Versioned] {
    version: "1"
    operations: [Inherit, Override, Mix, Replace]
}

@http(method: "POST", uri: "/inherit")
operation Inherit {}

apply Inherit @httpRequestTests([
    {
        id: "RestJsonSendsServiceConstantHeaders"
        protocol: restJson1, method: "POST", uri: "/inherit"
        headers: { "X-Api-Version": "7", "X-Tier": "basic" }
        forbidHeaders: ["X-Audit"]
    }
    {
        id: "RestXmlSendsServiceConstantHeaders"
        protocol: restXml, method: "POST", uri: "/inherit"
        headers: { "X-Api-Version": "7", "X-Tier": "basic" }
        forbidHeaders: ["X-Audit"]
    }
    {
        id: "SimpleRestJsonSendsServiceConstantHeaders"
        protocol: simpleRestJson, method: "POST", uri: "/inherit"
        headers: { "X-Api-Version": "7", "X-Tier": "basic" }
        forbidHeaders: ["X-Audit"]
    }
    {
        id: "AwsJson10SendsServiceConstantHeaders"
        protocol: awsJson1_0, method: "POST", uri: "/"
        headers: { "X-Api-Version": "7", "X-Tier": "basic" }
        forbidHeaders: ["X-Audit"]
    }
    {
        id: "AwsJson11SendsServiceConstantHeaders"
        protocol: awsJson1_1, method: "POST", uri: "/"
        headers: { "X-Api-Version": "7", "X-Tier": "basic" }
        forbidHeaders: ["X-Audit"]
    }
    {
        id: "AwsQuerySendsServiceConstantHeaders"
        protocol: awsQuery, method: "POST", uri: "/"
        headers: { "X-Api-Version": "7", "X-Tier": "basic" }
        forbidHeaders: ["X-Audit"]
    }
    {
        id: "Ec2QuerySendsServiceConstantHeaders"
        protocol: ec2Query, method: "POST", uri: "/"
        headers: { "X-Api-Version": "7", "X-Tier": "basic" }
        forbidHeaders: ["X-Audit"]
    }
    {
        id: "CborSendsServiceConstantHeaders"
        protocol: rpcv2Cbor, method: "POST", uri: "/service/Constant/operation/Inherit"
        headers: { "X-Api-Version": "7", "X-Tier": "basic" }
        forbidHeaders: ["X-Audit"]
    }
    {
        id: "RpcJsonSendsServiceConstantHeaders"
        protocol: rpcv2Json, method: "POST", uri: "/service/Constant/operation/Inherit"
        headers: { "X-Api-Version": "7", "X-Tier": "basic" }
        forbidHeaders: ["X-Audit"]
    }
])

@http(method: "POST", uri: "/override")
@httpConstantRequestHeaders({ "x-TIER": { value: "gold" }, "X-Own": { value: "a=\"b\"; c" } })
@httpRequestTests([
    {
        id: "OperationConstantHeaderWinsIgnoringCase"
        protocol: restJson1, method: "POST", uri: "/override"
        params: { trace: "t", text: "x" }
        headers: { "X-Api-Version": "7", "X-Tier": "gold", "X-Own": "a=\"b\"; c", "X-Trace": "t" }
        body: "{\"text\": \"x\"}"
    }
    {
        id: "OperationConstantHeaderWinsInAnRpcProtocol"
        protocol: awsJson1_0, method: "POST", uri: "/"
        headers: { "X-Api-Version": "7", "X-Tier": "gold", "X-Amz-Target": "Constant.Override" }
        body: "{}"
    }
])
operation Override {
    input := {
        @httpHeader("X-Trace") trace: String
        text: String
    }
}

@mixin
@httpConstantRequestHeaders({ "X-Audit": { value: "on" }, "x-tier": { value: "audited" } })
operation Audited {}

@http(method: "POST", uri: "/mix")
@httpRequestTests([
    {
        id: "ConstantHeadersComeThroughAMixin"
        protocol: restXml, method: "POST", uri: "/mix"
        headers: { "X-Api-Version": "7", "X-Tier": "audited", "X-Audit": "on" }
    }
])
operation Mix with [Audited] {}

@http(method: "POST", uri: "/replace")
@httpConstantRequestHeaders({ "X-Own": { value: "yes" } })
@httpRequestTests([
    {
        id: "OwnConstantHeadersReplaceAMixins"
        documentation: "As with any trait, a shape's own value takes the place of its mixin's."
        protocol: restJson1, method: "POST", uri: "/replace"
        headers: { "X-Api-Version": "7", "X-Tier": "basic", "X-Own": "yes" }
        forbidHeaders: ["X-Audit"]
    }
])
operation Replace with [Audited] {}
