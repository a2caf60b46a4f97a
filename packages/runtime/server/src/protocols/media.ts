import { constantHeaders, type ServerRequest } from "@swage/bindings";
import type { OperationSchema, ServiceSchema } from "@swage/schema";
import { refuse } from "../failures";

/** A media type without its parameters or case. */
export const essenceOf = (type = ""): string => type.split(";", 1)[0].trim().toLowerCase();

/** The weight that an Accept header gives a type: that of the most specific range that covers it. */
export function weightOf(accept: string, type: string): number {
  const ranges = ["*/*", `${type.split("/", 1)[0]}/*`, type];
  let specificity = -1;
  let weight = 0;
  for (const item of accept.split(",")) {
    const index = ranges.indexOf(essenceOf(item));
    if (index <= specificity) continue;
    specificity = index;
    weight = Number(/;\s*q=([\d.]+)/i.exec(item)?.[1] ?? 1);
  }
  return weight;
}

export interface Media {
  /** Those that a request's body may have. Undefined for any. */
  readonly consumes: readonly string[] | undefined;
  /** Whether a body may come with no Content-Type. */
  readonly mayBeUntyped: boolean;
  /** Accept must allow one of these. Undefined where it does not matter. */
  readonly produces: readonly string[] | undefined;
}

/** XML has two names. */
const withAliases = (types: readonly string[]): string[] =>
  types
    .map(essenceOf)
    .flatMap((type) => (/^(application|text)\/xml$/.test(type) ? ["application/xml", "text/xml"] : type));

/** Plans the check of Content-Type and Accept. What the model's constant headers make a client send is always right. */
export function mediaCheck(
  service: ServiceSchema,
  operation: OperationSchema,
  media: Media,
): (request: ServerRequest, hasBody: boolean) => void {
  const constants = constantHeaders(service, operation) ?? {};
  const consumes = media.consumes && withAliases(media.consumes);
  const produces = media.produces && withAliases(media.produces);
  const isConsumed = (type: string | undefined): boolean =>
    type === undefined
      ? media.mayBeUntyped
      : !consumes ||
        consumes.includes(type) ||
        consumes.includes(essenceOf(type)) ||
        type === constants["content-type"];
  const isProduced = (accept: string): boolean =>
    !produces ||
    accept === "*/*" ||
    accept === constants.accept ||
    produces.some((type) => type === accept || weightOf(accept, type) > 0);
  return ({ headers }, hasBody) => {
    if (hasBody && !isConsumed(headers["content-type"])) {
      const message = consumes?.length ? `The Content-Type must be ${consumes[0]}` : "The operation takes no body";
      throw refuse(415, "UnsupportedMediaTypeException", message);
    }
    if (headers.accept && !isProduced(headers.accept))
      throw refuse(406, "NotAcceptableException", `Accept must allow ${media.produces?.[0]}`);
  };
}
