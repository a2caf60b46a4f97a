import {
  asList,
  asText,
  fieldOf,
  isObject,
  type MemberShape,
  type NodeObject,
  type NodeValue,
  nameOf,
} from "@swage/model";
import type { Context } from "../context";
import { defined } from "../json";
import { traitOf } from "../traits";
import { errorsBehind } from "./error-unions";
import type { Message } from "./messages";

/** What one of the operation's examples gives for a message, if anything. */
function valuesIn(example: NodeValue, { role, shape }: Message, { exact }: Context): NodeValue | undefined {
  const error = fieldOf(example, "error");
  if (role === "error") {
    const applies = (errorsBehind(shape) ?? [shape.id]).includes(fieldOf(error, "shapeId") as string);
    return applies ? (fieldOf(error, "content") ?? {}) : undefined;
  }
  if (role === "output" && error) return undefined;
  // Such an input is there to break the schema.
  if (exact && role === "input" && fieldOf(example, "allowConstraintErrors")) return undefined;
  return fieldOf(example, role) ?? (exact ? undefined : {});
}

/** The `examples` of one part of a message. `pick` takes that part from a value of the whole structure. */
export function examplesOf(
  message: Message,
  context: Context,
  pick: (values: NodeObject) => NodeValue | undefined,
): NodeObject {
  const examples: NodeObject = {};
  for (const [index, example] of asList(traitOf(message.operation, "examples")).entries()) {
    const values = valuesIn(example, message, context);
    const value = isObject(values) ? pick(values) : undefined;
    if (value === undefined) continue;
    examples[`${nameOf(message.operation.id)}_example${index + 1}`] = defined({
      summary: fieldOf(example, "title"),
      description: asText(fieldOf(example, "documentation")) ?? (context.exact ? undefined : ""),
      value,
    });
  }
  return examples;
}

export function memberExamplesOf(
  member: MemberShape,
  message: Message,
  context: Context,
  convert: (value: NodeValue) => NodeValue | undefined,
): NodeObject {
  if (errorsBehind(message.shape)) return {};
  return examplesOf(message, context, (values) => {
    const value = fieldOf(values, member.name);
    return value === undefined || (value === null && context.exact) ? undefined : convert(value);
  });
}
