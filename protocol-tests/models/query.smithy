$version: "2"

namespace swage.compliance.query

use aws.protocols#awsQuery
use aws.protocols#awsQueryError
use aws.protocols#ec2Query
use smithy.test#httpRequestTests
use smithy.test#httpResponseTests
use swage.compliance#ErrorCodeParams
use swage.compliance#Values

@awsQuery
@xmlNamespace(uri: "urn:swage")
service AwsQuery {
    version: "1 & 2"
    operations: [Echo]
    errors: [Missing]
}

@ec2Query
@xmlNamespace(uri: "urn:swage")
service Ec2Query {
    version: "3"
    operations: [Echo]
    errors: [Exhausted]
}

operation Echo {
    input: Values
    output: Values
}

apply Echo @httpRequestTests([
    {
        id: "AwsQueryTextStaysText"
        protocol: awsQuery, method: "POST", uri: "/"
        params: { text: "a+b &Action=é", data: "~~~" }
        headers: { "Content-Type": "application/x-www-form-urlencoded" }
        body: "Action=Echo&Version=1%20%26%202&text=a%2Bb%20%26Action%3D%C3%A9&data=fn5%2B"
    }
    {
        id: "AwsQueryWritesEveryDigit"
        protocol: awsQuery, method: "POST", uri: "/base/"
        host: "example.com:81/base/"
        resolvedHost: "example.com:81"
        params: { long: 9007199254740993, decimal: 1.00000000000000000001, at: 1.5 }
        body: "Action=Echo&Version=1%20%26%202&long=9007199254740993&decimal=1.00000000000000000001&at=1970-01-01T00%3A00%3A01.500Z"
    }
    {
        id: "AwsQueryWritesNestedCollections"
        protocol: awsQuery, method: "POST", uri: "/"
        params: { next: { tags: [], labels: { "__proto__": "" }, next: { tags: ["", "b"] } } }
        body: "Action=Echo&Version=1%20%26%202&next.tags=&next.labels.entry.1.key=__proto__&next.labels.entry.1.value=&next.next.tags.member.1=&next.next.tags.member.2=b"
    }
    {
        id: "Ec2QueryCapitalisesEachStep"
        protocol: ec2Query, method: "POST", uri: "/"
        params: { tags: [], next: { tags: ["=", "&"], choice: { count: 0 } } }
        body: "Action=Echo&Version=3&Next.Tags.1=%3D&Next.Tags.2=%26&Next.Choice.Count=0"
    }
    {
        id: "Ec2QueryWritesEveryDigit"
        protocol: ec2Query, method: "POST", uri: "/"
        params: { long: -9007199254740993, big: 100000000000000000000001, flag: false }
        body: "Action=Echo&Version=3&Long=-9007199254740993&Big=100000000000000000000001&Flag=false"
    }
])

apply Echo @httpResponseTests([
    {
        id: "AwsQueryFindsTheResultAfterTheMetadata"
        protocol: awsQuery, code: 200, appliesTo: "client"
        body: """
            <EchoResponse xmlns="urn:swage">
                <ResponseMetadata><RequestId>r</RequestId><text>no</text></ResponseMetadata>
                <EchoResult><text> 010 </text><long>9007199254740993</long><tags/></EchoResult>
            </EchoResponse>"""
        params: { text: " 010 ", long: 9007199254740993, tags: [] }
    }
    {
        id: "AwsQueryReadsAResponseWithNoResult"
        protocol: awsQuery, code: 200, appliesTo: "client"
        body: "<EchoResponse><ResponseMetadata><RequestId>r</RequestId></ResponseMetadata></EchoResponse>"
        params: {}
    }
    {
        id: "Ec2QueryReadsMembersBesideTheRequestId"
        appliesTo: "client"
        protocol: ec2Query, code: 200
        body: """
            <EchoResponse xmlns="urn:swage">
                <requestId>r</requestId>
                <text>true&#xD;</text>
                <at>2000-01-01T01:00:00.0016+01:00</at>
            </EchoResponse>"""
        params: { text: "true\r", at: 946684800.001 }
    }
])

@error("client")
@awsQueryError(code: "Item.NotFound", httpResponseCode: 404)
@httpResponseTests([
    {
        id: "AwsQueryErrorGoesByItsQueryCode"
        appliesTo: "client"
        protocol: awsQuery, code: 404
        body: """
            <ErrorResponse xmlns="urn:swage">
                <RequestId>r</RequestId>
                <Error><Type>Sender</Type><Code>Item.NotFound</Code><item>9007199254740993</item></Error>
            </ErrorResponse>"""
        params: { item: 9007199254740993 }
        vendorParamsShape: ErrorCodeParams
        vendorParams: { code: "Item.NotFound", type: "Sender" }
    }
])
structure Missing {
    item: Long
}

@error("server")
@httpResponseTests([
    {
        id: "Ec2QueryErrorTextIsDecodedOnce"
        protocol: ec2Query, code: 500
        body: """
            <Response>
                <Errors><Error><Code>Exhausted</Code><Message> &amp;lt;none&gt; </Message></Error></Errors>
                <RequestID>r</RequestID>
            </Response>"""
        params: { Message: " &lt;none> " }
        vendorParamsShape: ErrorCodeParams
        vendorParams: { code: "Exhausted", type: "Receiver" }
    }
])
structure Exhausted {
    Message: String
}
