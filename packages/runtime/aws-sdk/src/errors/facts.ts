// Where each of the SDK's protocols looks for an error's code, and which fields it shows.
import type { ErrorReply } from "@swage/bindings";
import type { Fields } from "@swage/codec";
import type { Member } from "@swage/schema";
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

/** The SDK gives an empty list for one that an XML error lacks. A string may be among the fields that it adds. */
function absentInXml(fields: Fields): (member: Member) => unknown {
  return ({ name, target, traits }) =>
    target.kind === "list" ? [] : target.kind === "string" ? fields[traits.xmlName ?? name] : undefined;
}

export function restXmlFacts(reply: ErrorReply): ErrorFacts {
  const fields = { ...reply.root, ...reply.fields };
  return { code: xmlCode(reply), fields, absentMember: absentInXml(fields), requestId: fields.RequestId };
}

export function queryFacts(reply: ErrorReply): ErrorFacts {
  const { Type, Code, Message, message = Message ?? "Unknown" } = reply.fields ?? {};
  const summary = { Type, Code, Error: { Type, Code, Message: message } };
  const fields = { ...reply.fields, message, ...summary };
  return {
    code: xmlCode(reply),
    isQueryCode: true,
    fields,
    absentMember: absentInXml(fields),
    modelledFields: { ...reply.root, ...summary },
  };
}
