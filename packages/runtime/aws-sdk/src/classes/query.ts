import { decodeUtf8 } from "@swage/codec";
import { awsQuery, ec2Query } from "@swage/protocols";
import type { ProtocolSettings } from "../dialect";
import { queryFacts } from "../errors/facts";
import { SdkProtocol } from "../protocol";

/** For clients of awsQuery services, such as STS and SNS. */
export class AwsQueryProtocol extends SdkProtocol {
  constructor(settings: ProtocolSettings) {
    super(settings, { protocol: awsQuery, body: decodeUtf8, errorFacts: queryFacts });
  }
}

/** For the EC2 client. */
export class AwsEc2QueryProtocol extends SdkProtocol {
  constructor(settings: ProtocolSettings) {
    super(settings, { protocol: ec2Query, body: decodeUtf8, errorFacts: queryFacts });
  }
}
