import { type NodeObject, nameOf, UNIT } from "@swage/model";
import type { Context } from "../context";
import { defined, groupBy, sortedObject, unlessEmpty } from "../json";
import { oneOfTexts } from "../schemas/compose";
import { choiceOf } from "../schemas/exclusion";
import { contentOf } from "./content";
import { type Message, statusOf, subjectOf } from "./messages";
import { constant, headersOf } from "./parameters";
import type { Route } from "./routes";

type Header = [name: string, header: NodeObject];

/** A header is required only if each of the messages requires it. */
function mergeHeaders(messages: readonly Message[], context: Context): Header[] {
  const all = messages.flatMap((message) => headersOf(message, context));
  return [...groupBy(all, ([name]) => name.toLowerCase()).values()].map((group) => {
    const [[name, first]] = group;
    const headers = group.map(([, header]) => header);
    const required = headers.filter(({ required }) => required).length === messages.length || undefined;
    const schemas = headers.map(({ schema }) => schema as NodeObject);
    const choice = choiceOf(schemas, context);
    // As text, one value may be read as several types.
    const schema = schemas.includes(choice) ? choice : { anyOf: choice.oneOf ?? choice.anyOf };
    const examples = unlessEmpty(Object.assign({}, ...headers.map(({ examples }) => examples)));
    return [name, defined({ ...first, schema, required, examples })];
  });
}

function protocolHeaders(messages: readonly Message[], { protocol, settings, exact }: Context): Header[] {
  if (protocol.rpc) return exact ? [["Smithy-Protocol", constant(protocol.rpc)]] : [];
  const errors = messages.filter(({ role }) => role === "error");
  if (!protocol.errorHeader || errors.length === 0 || settings.onErrorStatusConflict !== "anyOf") return [];
  const header = defined({
    description: "The name of the error.",
    schema: oneOfTexts(...errors.map(({ shape }) => nameOf(shape.id))),
    required: errors.length === messages.length || undefined,
  });
  return [[protocol.errorHeader, header]];
}

function responseOf(status: string, messages: readonly Message[], { method }: Route, context: Context): NodeObject {
  const { exact, protocol, names } = context;
  const subjects = messages.map((message) => names.tidy(subjectOf(message, context))).join(" or ");
  const headers = [...protocolHeaders(messages, context), ...mergeHeaders(messages, context)];
  const distinct = new Map(headers.map((header) => [header[0].toLowerCase(), header]));
  const isBodiless = exact && (method === "head" || ["204", "205", "304"].includes(status));
  return defined({
    description: protocol.rpc && !exact ? "Response Object" : `${subjects} ${status} response`,
    headers: unlessEmpty(Object.fromEntries(distinct.values())),
    content: isBodiless ? undefined : contentOf(messages, context).content,
  });
}

/** The statuses that a message may have. A member can choose another one for a success. */
function statusesOf(message: Message, context: Context): string[] {
  const status = `${statusOf(message, context)}`;
  if (!context.exact || message.role === "error" || message.bound("httpResponseCode").length === 0) return [status];
  return context.protocol.alloy ? [status, "2XX", "3XX"] : [status, "2XX"];
}

/** Takes an operation's output and errors. */
export function responsesOf(messages: readonly Message[], route: Route, context: Context): Record<string, NodeObject> {
  const { settings, protocol, exact, report } = context;
  if (protocol.rpc && !exact && route.operation.output === UNIT) return {};
  const uses = messages.flatMap((message) => statusesOf(message, context).map((status) => ({ status, message })));
  const entries = [...groupBy(uses, ({ status }) => status)].map(([status, group]): [string, NodeObject] => {
    const kept = group.map(({ message }) => message);
    const lost = settings.onErrorStatusConflict === "anyOf" ? [] : kept.splice(0, kept.length - 1);
    for (const message of lost) {
      // Its body is still among the components, if unused ones are kept.
      contentOf([message], context);
      const cause = `${message.shape.id} is left out, since ${kept[0].shape.id} also has the status ${status}`;
      report.warn("ErrorStatus", route.operation, `${cause}. To keep both, set "onErrorStatusConflict": "anyOf"`);
    }
    return [status, responseOf(status, kept, route, context)];
  });
  return sortedObject(entries);
}
