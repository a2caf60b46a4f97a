import { planCache } from "@swage/codec";
import type { DataShape, NodeObject } from "@swage/model";
import type { Context } from "../context";
import { groupBy } from "../json";
import { referTo, shapeSchema } from "../schemas/schema";
import { isEventStream } from "../traits";
import { type Message, messagesOf, subjectOf } from "./messages";

const WHOLE = "*";

/** Which of its structure's members a body has. */
function viewOf({ shape, bound }: Message): string {
  return bound("body").length === shape.members.size ? WHOLE : `${bound("body").map(({ name }) => name)}`;
}

/** By a structure's id, the views of it that the document has. */
const viewsIn = /* @__PURE__ */ planCache((context: Context): Map<string, Set<string>> => {
  const containers = [...context.shapes.values()].filter((shape) => !(context.exact && isEventStream(shape)));
  const uses = [
    ...containers.flatMap(({ members }) => [...members.values()].map(({ target }) => [target, WHOLE])),
    ...context.operations
      .flatMap((operation) => messagesOf(operation, context))
      .filter(({ role, bound }) => bound("httpPayload").length === 0 && (role !== "input" || bound("body").length > 0))
      .map((message) => [message.shape.id, viewOf(message)]),
  ];
  return new Map([...groupBy(uses, ([id]) => id)].map(([id, group]) => [id, new Set(group.map(([, view]) => view))]));
});

/** A reference to a body under its structure's name. Only where the document has two views is one given a suffix. */
export function structureBody(message: Message, body: DataShape, context: Context): NodeObject {
  const { names, components } = context;
  const { shape, role } = message;
  const view = viewOf(message);
  if (view === WHOLE) return referTo(shape, context);
  const views = viewsIn(context).get(shape.id) as Set<string>;
  const side = views.size - +views.has(WHOLE) > 1 ? (role === "input" ? "Request" : "Response") : "";
  const own = names.of(shape) as string;
  const name = views.size === 1 ? own : names.invent(`${shape.id} ${view}`, `${own}${side}Body`);
  return components.refer(name, () => shapeSchema(body, context));
}

/** A reference to a schema under the name that the reference makes up for it, even if a shape has that name. */
export function contentBody(message: Message, name: string, schema: NodeObject, context: Context): NodeObject {
  const { names, components, exact, report } = context;
  if (exact) return components.refer(names.invent(`${subjectOf(message, context)} ${name}`, name), () => schema);
  if (names.has(name)) {
    report.warn(
      "NameConflict",
      message.shape,
      `The body is called ${name}, and takes the place of that shape's schema`,
    );
  }
  return components.replace(name, schema);
}
