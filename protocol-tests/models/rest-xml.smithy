$version: "2"

namespace swage.compliance.restxml

use aws.protocols#restXml
use smithy.test#httpRequestTests
use smithy.test#httpResponseTests
use swage.compliance#Labels
use swage.compliance#Strings
use swage.compliance#Values

@restXml
@xmlNamespace(uri: "urn:swage")
service RestXml {
    operations: [Echo, Shelve]
}

@http(method: "POST", uri: "/echo")
operation Echo {
    input: Values
    output: Values
    errors: [Locked]
}

apply Echo @httpRequestTests([
    {
        id: "RestXmlTextStaysText"
        protocol: restXml, method: "POST", uri: "/echo"
        params: { text: "  </text><flag>&amp;]]>\r\n\t" }
        body: """
            <Values xmlns="urn:swage"><text>  &lt;/text&gt;&lt;flag&gt;&amp;amp;]]&gt;&#13;&#10;&#9;</text></Values>"""
        bodyMediaType: "application/xml"
    }
    {
        id: "RestXmlWritesEveryDigit"
        protocol: restXml, method: "POST", uri: "/echo"
        params: { long: 9007199254740993, big: -99999999999999999999999, decimal: 3.00000000000000000000001, at: 0.125 }
        body: """
            <Values xmlns="urn:swage">
                <long>9007199254740993</long>
                <big>-99999999999999999999999</big>
                <decimal>3.00000000000000000000001</decimal>
                <at>1970-01-01T00:00:00.125Z</at>
            </Values>"""
        bodyMediaType: "application/xml"
    }
    {
        id: "RestXmlWritesEmptyValues"
        protocol: restXml, method: "POST", uri: "/base/echo"
        host: "example.com:81/base"
        resolvedHost: "example.com:81"
        params: { tags: [], labels: { "__proto__": "" }, choice: { none: {} } }
        body: """
            <Values xmlns="urn:swage">
                <tags/>
                <labels><entry><key>__proto__</key><value/></entry></labels>
                <choice><none/></choice>
            </Values>"""
        bodyMediaType: "application/xml"
    }
])

apply Echo @httpResponseTests([
    {
        id: "RestXmlNeverTrimsText"
        appliesTo: "client"
        protocol: restXml, code: 200
        body: "<Values>\n <text>\n a \n</text>\n <tags> <member> </member> <member/> </tags>\n</Values>"
        params: { text: "\n a \n", tags: [" ", ""] }
    }
    {
        id: "RestXmlDecodesEntitiesOnce"
        appliesTo: "client"
        protocol: restXml, code: 200
        body: "<Values><text>&amp;lt;&#38;#65;&#x1F600;&apos;&quot;</text></Values>"
        params: { text: "&lt;&#65;😀'\"" }
    }
    {
        id: "RestXmlJoinsTextAroundMarkup"
        protocol: restXml, code: 200, appliesTo: "client"
        body: "\ufeff<?xml version='1.0'?><!-- <text>no</text> --><Values><text>a<![CDATA[<&amp;>]]><!--x-->b<?pi ?>c</text></Values>"
        params: { text: "a<&amp;>bc" }
    }
    {
        id: "RestXmlNormalisesOnlyLiteralLineEnds"
        protocol: restXml, code: 200, appliesTo: "client"
        body: "<Values><text>a\r\nb\rc&#13;&#10;</text></Values>"
        params: { text: "a\nb\nc\r\n" }
    }
    {
        id: "RestXmlReadsPrefixesAndSkipsUnknownElements"
        protocol: restXml, code: 200, appliesTo: "client"
        body: """
            <v:Values xmlns:v="urn:swage">
                <v:later a="/>"><v:long>1</v:long></v:later>
                <v:long>-9223372036854775808</v:long>
                <v:settings/>
            </v:Values>"""
        params: { long: -9223372036854775808, settings: { name: "", weight: 0, ceiling: 9007199254740993, aliases: [] } }
    }
])

@idempotent
@http(method: "PUT", uri: "/shelve")
operation Shelve {
    input: Shelf
    output: Shelf
}

@xmlName("shelf")
structure Shelf {
    @xmlFlattened @xmlName("book") books: Strings
    @xmlFlattened @xmlName("note") notes: Labels
    @xmlNamespace(uri: "urn:a&b", prefix: "o") owner: String
    @xmlAttribute title: String
}

apply Shelve @httpRequestTests([
    {
        id: "RestXmlAttributesStayText"
        protocol: restXml, method: "PUT", uri: "/shelve"
        params: { books: ["b", "a"], owner: "me", title: "\" x=\"<\t\n" }
        body: """
            <shelf xmlns="urn:swage" title="&quot; x=&quot;&lt;&#9;&#10;">
                <book>b</book>
                <book>a</book>
                <owner xmlns:o="urn:a&amp;b">me</owner>
            </shelf>"""
        bodyMediaType: "application/xml"
    }
])

apply Shelve @httpResponseTests([
    {
        id: "RestXmlGathersInterleavedFlattenedMembers"
        protocol: restXml, code: 200, appliesTo: "client"
        body: """
            <shelf title = 'a > "b"'>
                <book>1</book>
                <note><value>v</value><key>constructor</key></note>
                <book>2</book>
                <note><key>__proto__</key><value>w</value></note>
            </shelf>"""
        params: { title: "a > \"b\"", books: ["1", "2"], notes: { constructor: "v", "__proto__": "w" } }
    }
])

@error("client")
@httpError(423)
@httpResponseTests([
    {
        id: "RestXmlErrorHasBindingsAndALateCode"
        protocol: restXml, code: 423
        headers: { "X-Holder": "you" }
        body: """
            <ErrorResponse>
                <Error><keys><member> 007 </member></keys><Type>Sender</Type><Code>Locked</Code></Error>
            </ErrorResponse>"""
        params: { holder: "you", keys: [" 007 "] }
    }
])
structure Locked {
    @httpHeader("X-Holder") holder: String
    keys: Strings
}
