import { ServiceError } from "@swage/bindings";
import { type Fields, isFields, planCompletion, SerdeError } from "@swage/codec";
import { fromNode } from "@swage/dynamic";
import { asList, fieldOf, type NodeValue, nameOf, type Shape } from "@swage/model";
import {
  type AggregateSchema,
  elementOf,
  identityOf,
  membersOf,
  type OperationSchema,
  type Schema,
} from "@swage/schema";

export interface Example {
  readonly title: string;
  matches(input: Fields): boolean;
  /** Undefined where the example says nothing of the answer. */
  readonly output: Fields | undefined;
  readonly error: (() => ServiceError) | undefined;
}

/** Examples spell blobs in base64, or often as plain text. */
function fieldsOf(schema: Schema, node: NodeValue): Fields {
  try {
    return fromNode(schema, node) as Fields;
  } catch {
    return fromNode(schema, node, { blobs: "text" }) as Fields;
  }
}

/** Whether `actual` is `stated` with its defaults, and with whatever a client adds or streams. */
function isSame(schema: Schema, stated: unknown, actual: unknown): boolean {
  if (Array.isArray(stated) && Array.isArray(actual) && schema.kind === "list")
    return (
      stated.length === actual.length &&
      stated.every((item, index) => isSame(elementOf(schema).target, item, actual[index]))
    );
  if (!("members" in schema) || !isFields(stated) || !isFields(actual))
    return identityOf(stated) === identityOf(actual);
  if (schema.kind === "map") {
    const keys = new Set([...Object.keys(stated), ...Object.keys(actual)]);
    return [...keys].every((key) => isSame(elementOf(schema).target, stated[key], actual[key]));
  }
  const whole = { ...stated };
  if (schema.kind === "structure") planCompletion(schema, false)?.(whole);
  return membersOf(schema).every(({ name, target, traits }) => {
    // A map of headers or query parameters arrives empty where none was sent.
    const isUnsaid =
      stated[name] === undefined &&
      (actual[name] === undefined ||
        traits.idempotencyToken ||
        ((traits.httpQueryParams || traits.httpPrefixHeaders !== undefined) && identityOf(actual[name]) === "{}"));
    return isUnsaid || target.traits.streaming || isSame(target, whole[name], actual[name]);
  });
}

function exampleOf(entry: NodeValue, { input, output }: OperationSchema, errors: readonly AggregateSchema[]): Example {
  const stated = fieldsOf(input, fieldOf(entry, "input") ?? {});
  const [answer, failure] = [fieldOf(entry, "output"), fieldOf(entry, "error")];
  const errorId = `${fieldOf(failure, "shapeId")}`;
  const schema = errors.find(({ id }) => id === errorId) ?? errors.find(({ id }) => nameOf(id) === nameOf(errorId));
  const data = schema && fieldsOf(schema, fieldOf(failure, "content") ?? {});
  return {
    title: `${fieldOf(entry, "title")}`,
    matches: (actual) => isSame(input, stated, actual),
    output: answer === undefined ? undefined : fieldsOf(output, answer),
    error: data && (() => new ServiceError({ schema, data })),
  };
}

/** An operation's `@examples`. One that does not fit the model is passed over, with a warning. */
export function examplesOf(
  shape: Shape | undefined,
  operation: OperationSchema,
  errors: readonly AggregateSchema[],
  warn: (message: string) => void,
): Example[] {
  return asList(shape?.traits.get("smithy.api#examples")?.value).flatMap((entry) => {
    try {
      return [exampleOf(entry, operation, errors)];
    } catch (error) {
      if (!(error instanceof SerdeError)) throw error;
      warn(`The example "${fieldOf(entry, "title")}" of ${nameOf(operation.id)} is not used: ${error.message}`);
      return [];
    }
  });
}
