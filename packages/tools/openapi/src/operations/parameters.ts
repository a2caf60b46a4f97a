import { asText, fieldOf, isObject, type MemberShape, type NodeObject } from "@swage/model";
import type { Context } from "../context";
import { compareText, defined, unlessEmpty } from "../json";
import { isRequired } from "../schemas/aggregates";
import { oneOfTexts } from "../schemas/compose";
import { type Place, textSchema, textValue } from "../schemas/text";
import { targetOf } from "../scope";
import { elementOf, hasTrait, seenFrom, textOf, traitOf } from "../traits";
import { memberExamplesOf } from "./examples";
import type { Message } from "./messages";
import type { Route } from "./routes";

/** OpenAPI tells tools to ignore header parameters with these names. */
const RESERVED = /^(accept|content-type|authorization)$/i;

/** A parameter without its name and place, which is also what a response's header is. */
function describe(member: MemberShape, place: Place, message: Message, context: Context): NodeObject {
  const seen = seenFrom(member, targetOf(context, member));
  const examples = memberExamplesOf(member, message, context, (value) => textValue(value, member, place, context));
  return defined({
    description: textOf(seen, "documentation"),
    schema: textSchema(member, place, context),
    required: place === "path" || isRequired(member, context) || undefined,
    deprecated: (context.exact && hasTrait(seen, "deprecated")) || undefined,
    examples: unlessEmpty(examples),
  });
}

/** The headers that members are bound to, in the order of their names. */
export function headersOf(message: Message, context: Context): [name: string, header: NodeObject][] {
  const nameOf = (member: MemberShape): string => textOf(member, "httpHeader") as string;
  const members = [...message.bound("httpHeader")].sort((a, b) => compareText(nameOf(a), nameOf(b)));
  return members.map((member) => [nameOf(member), describe(member, "header", message, context)]);
}

/** What a header or query parameter is when it must have one value. */
export function constant(value: string, description?: string): NodeObject {
  return defined({ description, schema: oneOfTexts(value), required: true });
}

/** The service's, with the operation's over them whatever the case of their names. */
function constantHeaders({ operation }: Message, { service, settings, protocol, exact }: Context): NodeObject[] {
  const headers = new Map<string, NodeObject>();
  const add = (name: string, header: NodeObject): unknown =>
    headers.set(name.toLowerCase(), { name, in: "header", ...header });
  if (exact && protocol.rpc) add("Smithy-Protocol", constant(protocol.rpc));
  for (const shape of settings.constantHeaders ? [service, operation] : []) {
    const trait = traitOf(shape, "swage.api#httpConstantRequestHeaders");
    for (const [name, header] of Object.entries(isObject(trait) ? trait : {})) {
      add(name, constant(fieldOf(header, "value") as string, asText(fieldOf(header, "documentation"))));
    }
  }
  return [...headers.values()];
}

function queryParameter(member: MemberShape, input: Message, context: Context): NodeObject {
  const target = targetOf(context, member);
  const repeats = target.type === "map" ? targetOf(context, elementOf(target)).type === "list" : target.type === "list";
  return defined({
    name: textOf(member, "httpQuery") ?? member.name,
    in: "query",
    style: repeats || target.type === "map" ? "form" : undefined,
    explode: repeats || (context.exact && target.type === "map") || undefined,
    ...describe(member, "query", input, context),
  });
}

export function parametersOf(input: Message, { labels, literals }: Route, context: Context): NodeObject[] {
  const { exact, report } = context;
  const query = [...input.bound("httpQuery"), ...input.bound("httpQueryParams")].map((member) =>
    queryParameter(member, input, context),
  );
  for (const member of exact ? input.bound("httpHeader") : []) {
    const name = textOf(member, "httpHeader") as string;
    if (RESERVED.test(name)) report.warn("ReservedHeader", member, `OpenAPI lets tools ignore a parameter for ${name}`);
  }
  return [
    ...input.bound("httpLabel").map((member) => ({
      name: labels.get(member.name) ?? member.name,
      in: "path",
      ...describe(member, "path", input, context),
    })),
    ...[...literals].map(([name, value]) => ({ name, in: "query", ...constant(value) })),
    ...query.filter(({ name }) => !literals.has(name as string)),
    ...headersOf(input, context).map(([name, header]) => ({ name, in: "header", ...header })),
    ...constantHeaders(input, context),
  ];
}
