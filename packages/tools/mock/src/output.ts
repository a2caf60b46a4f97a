import { type Fields, isFields } from "@swage/codec";
import {
  isEventStream,
  type Member,
  memberOf,
  membersOf,
  type OperationSchema,
  type ServiceSchema,
} from "@swage/schema";
import { constraintTest } from "@swage/server";
import type { Sampler } from "./sample";

const EVENTS = 3;
/** Headers that say something of the body's bytes, which a made-up value would say wrongly. */
const ABOUT_THE_BODY = /^(content-(length|encoding|range|md5|type)|transfer-encoding|x-amz-(checksum-.*|crc32))$/i;

/** The input's member of the same name and shape, so that asking for a city gives that city. */
function echoOf(member: Member, { input: schema }: OperationSchema, input: Fields): unknown {
  const value = memberOf(schema, member.name)?.target === member.target ? input[member.name] : undefined;
  return value !== undefined && !member.target.traits.streaming && constraintTest(member)(value) ? value : undefined;
}

/** Takes the next page's token out of an output, so that a paginator ends. */
function endPages(fields: unknown, [name, ...rest]: readonly string[]): void {
  if (!isFields(fields)) return;
  if (rest.length > 0) endPages(fields[name], rest);
  else fields[name] = undefined;
}

/** A made-up output, with what the input gives of it. */
export function madeUpOutput(
  service: ServiceSchema,
  operation: OperationSchema,
  input: Fields,
  sampler: Sampler,
): Fields {
  const members = membersOf(operation.output).filter(
    ({ traits }) => traits.required || !ABOUT_THE_BODY.test(traits.httpHeader ?? ""),
  );
  const output = sampler.fields(members.filter(({ target }) => !isEventStream(target)));
  for (const member of members) {
    const { name, target, traits } = member;
    if (isEventStream(target)) output[name] = Array.from({ length: EVENTS }, () => sampler.value(member));
    else if (traits.httpResponseCode) output[name] = operation.traits.http?.code ?? 200;
    else output[name] = echoOf(member, operation, input) ?? output[name];
  }
  const token =
    operation.traits.paginated && (operation.traits.paginated.outputToken ?? service.traits.paginated?.outputToken);
  if (token && !memberOf(operation.output, token)?.traits.required) endPages(output, token.split("."));
  return output;
}

/** An example's output, with made-up values for the required members that it leaves out. */
export function exampleOutput({ output }: OperationSchema, stated: Fields, sampler: Sampler): Fields {
  return {
    ...sampler.fields(
      membersOf(output).filter(({ name, target }) => stated[name] === undefined && !isEventStream(target)),
      0,
      true,
    ),
    ...stated,
  };
}
