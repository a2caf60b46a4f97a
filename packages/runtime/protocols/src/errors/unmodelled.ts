import type { ResponseMetadata } from "@smithy/types";
import type { Envelope } from "@swage/bindings";
import { excerptOf, hide, messageIn, ServiceError } from "@swage/bindings";
import type { HttpResponse } from "@swage/transport";

/** What is known of an error before it is matched to the model. */
export interface Facts {
  readonly code: string | undefined;
  readonly $fault: "client" | "server";
  readonly $metadata: ResponseMetadata;
  readonly $response: HttpResponse;
}

interface Evidence {
  readonly body: Uint8Array;
  readonly envelope: Envelope;
  /** Whether the body may be that of a modelled error with a sensitive member. */
  readonly sensitive: boolean;
  /** Why no modelled error is thrown. */
  readonly note: string | undefined;
}

/** A plain `ServiceError`, which says as much of the response as is safe to show. */
export function unmodelledError(facts: Facts & { name: string; cause?: unknown }, evidence: Evidence): ServiceError {
  const { body, envelope, sensitive, note } = evidence;
  const excerpt = excerptOf(body);
  // A proxy's page or a line of plain text holds no member of the model.
  const withheld = sensitive && !/^(<!doctype html|<html|[^{[<\ufffd]*$)/i.test(excerpt);
  const stated = withheld ? undefined : messageIn(envelope.fields);
  const detail = stated ?? (withheld ? "" : excerpt);
  const summary = `HTTP ${facts.$response.statusCode}${note ? ` (${note})` : ""}${detail ? `: ${detail}` : ""}`;
  const error = new ServiceError({
    ...facts,
    data: envelope.fields ?? {},
    message: note ? summary : (stated ?? summary),
  });
  if (sensitive) hide(error, "data", error.data);
  return error;
}
