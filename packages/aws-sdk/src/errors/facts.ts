// Where each of the SDK's protocols looks for an error's code, and which fields it shows.
import type { ErrorReply } from "@swage/client";
import type { Fields } from "@swage/codec";
import type { Dialect, ErrorFacts } from "../dialect";

type Place = "header" | "code" | "__type";

/** Adds what a service that has moved on from awsQuery used to say, from its header. */
function withQueryFields(fields: Fields, header: string | undefined): Fields {
  if (header === undefined) return fields;
  const [Code, Type] = header.split(";");
  const { __type, message, ...others } = fields;
  return {
    ...fields,
    Code,
    Type,
    Error: { Code, Type, ...(message !== undefined && { Message: message }), ...others },
  };
}

/** For JSON and CBOR. `places` are in order; for a query-compatible service, the old code comes before them. */
export function documentFacts(places: readonly Place[]): Dialect["errorFacts"] {
  return ({ response: { headers }, fields: sent = {} }, { awsQueryCompatible }) => {
    const queryError = awsQueryCompatible ? headers["x-amzn-query-error"] : undefined;
    const codes = {
      header: headers["x-amzn-errortype"],
      code: Object.entries(sent).find(([name]) => name.toLowerCase() === "code")?.[1],
      __type: sent.__type,
    };
    const code = [queryError?.split(";")[0], ...places.map((place) => codes[place])].find(
      (found) => typeof found === "number" || (typeof found === "string" && found !== ""),
    );
    return { code: code?.toString(), isQueryCode: awsQueryCompatible, fields: withQueryFields(sent, queryError) };
  };
}

const xmlCode = ({ code, response }: ErrorReply): string | undefined =>
  code ?? (response.statusCode === 404 ? "NotFound" : undefined);

export function restXmlFacts(reply: ErrorReply): ErrorFacts {
  const fields = { ...reply.root, ...reply.fields };
  return { code: xmlCode(reply), fields, requestId: fields.RequestId };
}

export function queryFacts(reply: ErrorReply): ErrorFacts {
  const { Type, Code, Message, message = Message ?? "Unknown" } = reply.fields ?? {};
  const summary = { Type, Code, message, Error: { Type, Code, Message: message } };
  return {
    code: xmlCode(reply),
    isQueryCode: true,
    fields: { ...reply.fields, ...summary },
    modelledFields: { ...reply.root, ...summary },
  };
}
