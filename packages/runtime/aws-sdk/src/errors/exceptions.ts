import type { ResponseMetadata } from "@smithy/types";
import { bareCode, type ErrorReply, ServiceError } from "@swage/bindings";
import { type Fields, isFields, SerdeError } from "@swage/codec";
import { type AggregateSchema, membersOf, type Schema } from "@swage/schema";
import type { Dialect, ErrorFacts, ProtocolSettings } from "../dialect";
import { sdkMetadata } from "../metadata";
import { schemaToRead } from "../schemas/convert";
import { outputWalker } from "../values/output";
import { baseException, errorNamed, errorWithQueryCode } from "./registry";

type Exception = Error & Fields;

const toSdkValues = (schema: Schema, members: Fields): unknown => outputWalker(schema)?.(members, 0) ?? members;

/** Members that cannot be read must not hide which error it is. They are then shown as they were sent. */
function membersIn(reply: ErrorReply, schema: AggregateSchema, { absentMember }: ErrorFacts): unknown {
  try {
    const members = reply.read(schema);
    if (absentMember) for (const member of membersOf(schema)) members[member.name] ??= absentMember(member);
    return toSdkValues(schema, members);
  } catch (error) {
    if (error instanceof SerdeError) return undefined;
    throw error;
  }
}

/** Copies the fields that the exception lacks, and settles on one spelling of the message. */
function decorate(exception: Exception, fields: Fields): void {
  for (const [name, value] of Object.entries(fields)) {
    if (value !== undefined && (exception[name] ?? "") === "") exception[name] = value;
  }
  exception.message ||= (exception.Message as string | undefined) || "UnknownError";
  delete exception.Message;
}

function decorateAsQueryError(exception: Exception, fields: Fields): void {
  const stated = exception.Message ?? fields.Message;
  decorate(exception, fields);
  if (stated) exception.message = stated as string;
  const { Type, Code, Message = stated, ...others } = isFields(exception.Error) ? exception.Error : ({} as Fields);
  exception.Error = { Type, Code, Message, ...others };
  const { requestId } = exception.$metadata as ResponseMetadata;
  if (requestId) exception.RequestId = requestId;
}

/** A message for a body that is not in the protocol's format, such as a proxy's page. */
function unreadableBody({ response, fields, excerpt }: ErrorReply, { protocol }: Dialect): string | undefined {
  if (fields || excerpt === "") return undefined;
  // This is how AWS answers a request in a protocol that the service does not speak.
  const hint = excerpt.includes("UnknownOperation") ? ` (does the service speak ${protocol.name}?)` : "";
  return `HTTP ${response.statusCode}: ${excerpt}${hint}`;
}

/** The exception that the SDK would throw. Where it would fail to parse the body, the base exception. */
export function exceptionOf(reply: ErrorReply, dialect: Dialect, settings: ProtocolSettings): Error {
  const { response } = reply;
  const facts = dialect.errorFacts(reply, settings);
  const name = bareCode(facts.code ?? "Unknown");
  const known = errorNamed(settings, name) ?? (facts.isQueryCode ? errorWithQueryCode(settings, name) : undefined);
  const schema = known && (schemaToRead(known.schema) as AggregateSchema);
  const fields = (known && facts.modelledFields) ?? facts.fields;

  const $metadata = sdkMetadata(response);
  if (typeof facts.requestId === "string" && facts.requestId) $metadata.requestId ||= facts.requestId;
  const $fault = schema?.traits.error ?? (response.statusCode < 500 ? "client" : "server");
  const message = unreadableBody(reply, dialect) ?? facts.fields.message ?? facts.fields.Message ?? "UnknownError";

  const exception = (known ? new known.Class({}) : baseException(settings, name)) as Exception;
  Object.assign(exception, { $metadata, $fault, message }, schema && membersIn(reply, schema, facts));
  (settings.awsQueryCompatible ? decorateAsQueryError : decorate)(exception, fields);
  return exception;
}

/** What the SDK throws for an exception or error frame of this event stream. Other failures pass unchanged. */
export function eventExceptionOf(error: unknown, stream: Schema, settings: ProtocolSettings): unknown {
  if (!ServiceError.is(error)) return error;
  const { name, message, data, $fault } = error;
  const member = membersOf(stream).find(({ target }) => ServiceError.is(error, target as AggregateSchema));
  const known = member && errorNamed(settings, name);
  const stated = message === name ? undefined : message;
  if (!member || !known) return Object.assign(new Error(stated ?? "UnknownError"), { name });
  const facts = { $fault, message: data.message ?? data.Message ?? stated ?? "Unknown" };
  return Object.assign(new known.Class({}), facts, toSdkValues(member.target, data));
}
