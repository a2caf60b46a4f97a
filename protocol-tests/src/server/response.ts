import { ServiceError } from "@swage/bindings";
import { schemaOf } from "@swage/dynamic";
import type { AggregateSchema, Schema } from "@swage/schema";
import { compareBodies } from "../bodies/compare";
import type { ResponseCase, StatedResponse } from "../cases";
import { differences, type Problems } from "../differences";
import type { Subject } from "../exchange";
import { checkHeaders, headerIn } from "../kinds/request";
import { fromParams } from "../values";
import { answerWith, type Served } from "./serve";
import { xmlTrimmer } from "./xml-meaning";

export function checkResponse(stated: StatedResponse, served: Served, schema?: Schema): Problems {
  const { status, headers, body } = served;
  if (status !== stated.code && status >= 400) return [`status: expected ${stated.code}, got ${served.summary}`];
  const mediaType = stated.bodyMediaType ?? headerIn(headers, "content-type") ?? "";
  const trim = schema && /xml/.test(mediaType) ? xmlTrimmer(schema) : undefined;
  return [
    ...differences("status", stated.code, status),
    ...checkHeaders("header", stated, (name) => headerIn(headers, name)),
    ...(stated.body === undefined
      ? []
      : compareBodies("body", stated.body, body, mediaType, { sender: "server", trim })),
  ];
}

export async function serveResponseCase(subject: Subject, test: ResponseCase): Promise<Problems> {
  const { model, operation, errorId } = subject;
  const schema = schemaOf(model, errorId ?? operation.output) as AggregateSchema;
  const data = fromParams(schema, test.params);
  const handle = (): unknown => {
    if (errorId !== undefined) throw new ServiceError({ schema, data });
    return data;
  };
  const served = await answerWith(subject, handle, headerIn(test.headers, "x-amzn-requestid"));
  return checkResponse(test, served, schema);
}
