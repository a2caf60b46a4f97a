import type { Exchange } from "@swage/bindings";
import { decodeUtf8, SerdeError } from "@swage/codec";
import { restXml } from "@swage/protocols";
import { membersOf, type OperationSchema } from "@swage/schema";
import type { ProtocolSettings } from "../dialect";
import { restXmlFacts } from "../errors/facts";
import { SdkProtocol } from "../protocol";

/**
 * Static schemas lack the trait by which S3's GetBucketLocation answers with its one member as the root element.
 * The sign of it is an output named after that member. Like the SDK, this takes the member inside the root too.
 */
function planUnwrapping(operation: OperationSchema, plan: (operation: OperationSchema) => Exchange): Exchange {
  const exchange = plan(operation);
  const [member, another] = membersOf(operation.output);
  if (!member || another || operation.output.traits.xmlName !== (member.traits.xmlName ?? member.name)) return exchange;
  const unwrapped = plan({ ...operation, traits: { ...operation.traits, s3UnwrappedXmlOutput: true } });
  return {
    ...exchange,
    async read(response) {
      try {
        return await exchange.read(response);
      } catch (error) {
        if (!(error instanceof SerdeError) || error.limit) throw error;
        return unwrapped.read(response);
      }
    },
  };
}

/** For clients of restXml services, such as Route 53 and CloudFront. */
export class AwsRestXmlProtocol extends SdkProtocol {
  constructor(settings: ProtocolSettings) {
    super(settings, {
      protocol: restXml,
      rest: { contentType: "application/xml" },
      body: (bytes) => `<?xml version="1.0" encoding="UTF-8"?>${decodeUtf8(bytes)}`,
      errorFacts: restXmlFacts,
      plan: planUnwrapping,
    });
  }
}

/** For the S3 client. The SDK's class of this name adds a check of the bucket, which here every label gets. */
export class S3RestXmlProtocol extends AwsRestXmlProtocol {}
