import type { Context, Description, Envelope, Messages } from "@swage/bindings";
import {
  bareCode,
  collectErrorBody,
  excerptOf,
  messageIn,
  metadataOf,
  ServiceError,
  statusName,
} from "@swage/bindings";
import { atRoot, type Fields, planCache, SerdeError } from "@swage/codec";
import { type AggregateSchema, holdsSensitive, memberOf, nameOf } from "@swage/schema";
import type { HttpResponse } from "@swage/transport";
import { type Facts, unmodelledError } from "./unmodelled";
import { hasStatus, matchUntagged, withoutDefaults } from "./untagged";

function factsOf(response: HttpResponse, envelope: Envelope, { service }: Context): Facts {
  // A service that has moved on from awsQuery gives its old code and fault in a header.
  const [queryCode, queryFault] =
    (service.traits.awsQueryCompatible && response.headers["x-amzn-query-error"]?.split(";")) || [];
  const fault = queryFault ?? (envelope.path ? envelope.fields?.Type : undefined);
  const $metadata = metadataOf(response);
  if (envelope.requestId !== undefined) $metadata.requestId ??= envelope.requestId;
  return {
    code: queryCode || (envelope.code && bareCode(envelope.code)) || undefined,
    $fault: fault === "Receiver" || (fault !== "Sender" && response.statusCode >= 500) ? "server" : "client",
    $metadata,
    $response: response,
  };
}

/** Plans how an error response becomes a `ServiceError`: by its code, or where it has none, by what fits it. */
export function errorThrower(
  description: Description,
  messages: Messages,
  context: Context,
): (response: HttpResponse, tooLarge: () => Error) => Promise<never> {
  const { service, operation, limits } = context;
  const errors = [...new Map([...operation.errors, ...service.errors].map((error) => [error.id, error])).values()];
  const sensitive = errors.some((error) => holdsSensitive(error));
  const readerOf = planCache((error: AggregateSchema) => messages.errorReader(error, context));
  const strictReaderOf = planCache((error: AggregateSchema) =>
    messages.errorReader(withoutDefaults(error), context.strictTwin()),
  );

  function byCode(wireCode: string, queryCode: string | undefined): AggregateSchema | undefined {
    const code = bareCode(wireCode);
    return (
      errors.find((error) => error.id === wireCode) ??
      errors.find((error) => error.traits.awsQueryError?.code === code) ??
      errors.find((error) => nameOf(error) === code) ??
      errors.find((error) => queryCode !== undefined && error.traits.awsQueryError?.code === queryCode)
    );
  }

  function modelled(schema: AggregateSchema, facts: Facts, body: Uint8Array, envelope: Envelope): ServiceError {
    try {
      const data = readerOf(schema)(facts.$response, body, envelope);
      // AWS's services spell the message in either case, whichever their model has.
      const member = memberOf(schema, "message") ?? memberOf(schema, "Message");
      const stated = envelope.fields?.message ?? envelope.fields?.Message;
      if (member?.target.kind === "string" && typeof stated === "string") data[member.name] ||= stated;
      const message = messageIn(data, schema) ?? (holdsSensitive(schema) ? undefined : messageIn(envelope.fields));
      return new ServiceError({ ...facts, schema, data, message, $fault: schema.traits.error });
    } catch (error) {
      if (!(error instanceof SerdeError) || error.limit) throw atRoot(error, schema);
      const cause = atRoot(error, schema) as SerdeError;
      return unmodelledError(
        { ...facts, name: nameOf(schema), cause },
        { body, envelope, sensitive, note: cause.message },
      );
    }
  }

  function dispatch(response: HttpResponse, body: Uint8Array, envelope: Envelope): ServiceError {
    const facts = factsOf(response, envelope, context);
    const { code } = facts;
    const status = response.statusCode;
    const named = code === undefined ? undefined : byCode(envelope.code ?? code, code);
    if (named) return modelled(named, facts, body, envelope);

    const open = (error: AggregateSchema): boolean =>
      code === undefined || (!!envelope.codeMayBeMember && !!memberOf(error, "code"));
    const candidates = errors.filter((error) => open(error) && hasStatus(error, status, body));
    const fits = matchUntagged(candidates, strictReaderOf, [response, body, envelope]);
    if (fits.length === 1) return modelled(fits[0], facts, body, envelope);
    const names = candidates.map(nameOf).join(", ");
    const verdict = fits.length > 0 ? `${fits.map(nameOf).join(" and ")} fit it equally` : "none fits it";
    const note = names ? `its candidates are ${names}, but ${verdict}` : undefined;
    return unmodelledError({ ...facts, name: code ?? statusName(status) }, { body, envelope, sensitive, note });
  }

  return async (response, tooLarge) => {
    const body = await collectErrorBody(response, limits.bodyBytes, tooLarge);
    response.body = body;
    const envelope = await description.envelope(response, body, context);
    const { code, fields, root } = envelope;
    const read = (error: AggregateSchema): Fields => readerOf(error)(response, body, envelope);
    throw (
      context.createError?.({ response, code, fields, root, excerpt: excerptOf(body), read }) ??
      dispatch(response, body, envelope)
    );
  };
}
