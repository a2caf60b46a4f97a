import { asDownload, type HttpResponse, streamingOutput } from "@swage/transport";
import { headersReader, headersWriter } from "./headers";
import type { RawBindings } from "./options";
import { payloadOf } from "./payload";
import { payloadWriter } from "./write-message";

export const rawBindings: RawBindings = {
  headersWriter,
  headersReader,
  payloadWriter,
  payloadOf,
  streamedBlob: (response: HttpResponse) => asDownload(streamingOutput(response.body), response),
};
