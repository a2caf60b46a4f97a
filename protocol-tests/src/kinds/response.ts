import { ServiceError } from "@swage/bindings";
import type { Fields } from "@swage/codec";
import { schemaOf } from "@swage/dynamic";
import type { NodeValue } from "@swage/model";
import { type AggregateSchema, membersOf, nameOf, type Schema } from "@swage/schema";
import type { HttpResponse } from "@swage/transport";
import { statedBytes } from "../bodies/compare";
import type { ResponseCase, StatedResponse, TestCase } from "../cases";
import { differences, fieldOf, type Problems, show } from "../differences";
import { exchange, type Subject } from "../exchange";
import { compareValues, fromParams, placeholders } from "../values";
import { headerIn } from "./request";

const FAULTS: Record<string, string> = { Sender: "client", Receiver: "server" };

export function responseOf(stated: StatedResponse): HttpResponse & { body: Uint8Array } {
  const mediaType = stated.bodyMediaType ?? headerIn(stated.headers, "content-type");
  return { statusCode: stated.code, headers: { ...stated.headers }, body: statedBytes(stated.body, mediaType) };
}

/** The value that params stand for in an HTTP message, where the names of headers have no case. */
export function expectedOf(schema: Schema, params: NodeValue | undefined): Fields {
  const expected = fromParams(schema, params);
  for (const { name, traits } of membersOf(schema)) {
    const headers = traits.httpPrefixHeaders === undefined ? undefined : fieldOf(expected, name);
    if (!headers) continue;
    expected[name] = Object.fromEntries(Object.entries(headers).map(([key, value]) => [key.toLowerCase(), value]));
  }
  return expected;
}

export function checkOutput(schema: Schema, params: NodeValue | undefined, output: Fields): Problems {
  const { $metadata, ...members } = output;
  return compareValues("output", schema, expectedOf(schema, params), members);
}

function checkErrorCode({ vendorParams, vendorParamsShape = "" }: TestCase, error: ServiceError): Problems {
  if (!vendorParams || !vendorParamsShape.endsWith("#ErrorCodeParams")) return [];
  const { code, type } = vendorParams as { code: string; type?: string };
  return [
    ...differences("error.code", code, error.code),
    ...(type === undefined ? [] : differences("error.$fault", FAULTS[type] ?? type, error.$fault)),
  ];
}

/** Checks that a call threw the modelled error, and with these members if `expected` is given. */
export function checkError(test: TestCase, schema: Schema, error: unknown, expected?: Fields): Problems {
  if (!ServiceError.is(error, schema as AggregateSchema)) {
    return [`expected the modelled error ${nameOf(schema)}, got ${error ?? "no error"}`];
  }
  return [
    ...differences("error.name", nameOf(schema), error.name),
    ...(expected ? compareValues("error.data", schema, expected, error.data) : []),
    ...checkErrorCode(test, error as ServiceError),
  ];
}

export async function runResponseCase(subject: Subject, test: ResponseCase): Promise<Problems> {
  const { model, operation, errorId } = subject;
  const input = placeholders(schemaOf(model, operation.input));
  const { sent, output, error } = await exchange(subject, test, input, responseOf(test));
  if (!sent) return [`no request was sent: ${error}`];
  if (errorId !== undefined) {
    const schema = schemaOf(model, errorId);
    return checkError(test, schema, error, expectedOf(schema, test.params));
  }
  if (error || !output) return [`expected an output, got ${error ?? show(output)}`];
  return checkOutput(schemaOf(model, operation.output), test.params, output);
}
