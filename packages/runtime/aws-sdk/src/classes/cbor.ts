import { rpcv2Cbor } from "@swage/protocols";
import type { ProtocolSettings } from "../dialect";
import { documentFacts } from "../errors/facts";
import { SdkProtocol } from "../protocol";

/** For clients of rpcv2Cbor services. */
export class AwsSmithyRpcV2CborProtocol extends SdkProtocol {
  constructor(settings: ProtocolSettings) {
    super(settings, {
      protocol: rpcv2Cbor,
      namedByContext: true,
      body: (bytes) => bytes,
      errorFacts: documentFacts(["__type"]),
    });
  }
}
