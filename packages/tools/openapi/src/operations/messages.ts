import { type DataShape, fieldOf, type MemberShape, type OperationShape } from "@swage/model";
import type { Context } from "../context";
import { groupBy } from "../json";
import { shapeIn, targetOf } from "../scope";
import { hasTrait, isEventStream, textOf, traitOf } from "../traits";

export type Role = "input" | "output" | "error";
type Binding = (typeof BINDINGS)["input" | "output"][number];

/** The traits that bind a member, strongest first. In a response, those for the URI mean nothing. */
const BINDINGS = {
  input: ["httpHeader", "httpPrefixHeaders", "httpQuery", "httpQueryParams", "httpPayload", "httpLabel"],
  output: ["httpHeader", "httpPrefixHeaders", "httpPayload", "httpResponseCode"],
} as const;

/** An operation's input, output or error, with where its members go. */
export interface Message {
  readonly operation: OperationShape;
  readonly role: Role;
  readonly shape: DataShape;
  /** The members with this binding, or with `body` those that have none. */
  bound(binding: Binding | "body"): readonly MemberShape[];
}

function messageOf(operation: OperationShape, role: Role, id: string, context: Context): Message {
  const shape = shapeIn(context, id);
  const bindingOf = (member: MemberShape): Binding | "body" => {
    if (context.exact && isEventStream(targetOf(context, member))) return "httpPayload";
    if (context.protocol.rpc) return "body";
    return BINDINGS[role === "input" ? role : "output"].find((name) => hasTrait(member, name)) ?? "body";
  };
  const groups = groupBy(shape.members.values(), bindingOf);
  return { operation, role, shape, bound: (binding) => groups.get(binding) ?? [] };
}

/** The input, the output, and then the errors. */
export function messagesOf(operation: OperationShape, context: Context): Message[] {
  return [
    messageOf(operation, "input", operation.input, context),
    messageOf(operation, "output", operation.output, context),
    ...operation.errors.map((id) => messageOf(operation, "error", id, context)),
  ];
}

export function errorStatusOf(error: DataShape): number {
  return Number(traitOf(error, "httpError") ?? (textOf(error, "error") === "client" ? 400 : 500));
}

export function statusOf({ role, shape, operation }: Message, { protocol }: Context): number {
  if (role === "error") return errorStatusOf(shape);
  return protocol.rpc ? 200 : Number(fieldOf(traitOf(operation, "http"), "code") ?? 200);
}

/** What the reference names a message after. */
export function subjectOf({ role, shape, operation }: Message, { names }: Context): string {
  return names.inService(role === "error" ? shape : operation);
}
