import jmespath from "jmespath";
import { typeOfCall } from "./functions";
import { ANY, arrayOf, BOOLEAN, commonType, type JsonType, NULL, objectOf, typeOfLiteral } from "./types";

/** A node of the library's syntax tree. */
export interface PathNode {
  readonly type: string;
  readonly name: string;
  readonly value: unknown;
  readonly children?: readonly PathNode[];
}

export interface PathProblem {
  readonly severity: "ERROR" | "DANGER" | "WARNING";
  readonly message: string;
}

export interface Inference {
  /** Undefined for an expression that does not parse. */
  readonly tree: PathNode | undefined;
  readonly type: JsonType;
  readonly problems: readonly PathProblem[];
}

/** Works out the type of a JMESPath expression from that of its input, and finds the steps that cannot work. */
export function infer(expression: string, input: JsonType): Inference {
  const problems: PathProblem[] = [];
  try {
    const tree = (jmespath as unknown as { compile(text: string): PathNode }).compile(expression);
    return { tree, type: typeOf(tree, input, problems), problems };
  } catch (error) {
    const message = `it does not parse (${(error as Error).message})`;
    return { tree: undefined, type: ANY, problems: [{ severity: "ERROR", message }] };
  }
}

function typeOf(node: PathNode, current: JsonType, problems: PathProblem[]): JsonType {
  const { type, name, children = [] } = node;
  const child = (at: number, input = current): JsonType => typeOf(children[at], input, problems);
  const misuse = (step: string, { kind }: JsonType): JsonType => {
    if (kind !== "any")
      problems.push({ severity: "DANGER", message: `${step} is applied to a value of the type ${kind}` });
    return ANY;
  };
  const itemOf = (step: string, list: JsonType): JsonType => (list.kind === "array" ? list.item() : misuse(step, list));
  switch (type) {
    case "Field": {
      const field = current.kind === "object" ? current.field(name) : misuse(`the field ${name}`, current);
      // Authors write null for the literal `null`, and a missing field gives just that.
      if (!field && name !== "null") problems.push({ severity: "DANGER", message: `there is no field ${name}` });
      return field ?? NULL;
    }
    case "Subexpression":
    case "IndexExpression":
    case "Pipe":
      return child(1, child(0));
    case "Index":
      return itemOf("an index", current);
    case "Slice":
      return arrayOf(itemOf("a slice", current));
    case "Flatten": {
      const item = itemOf("`[]`", child(0));
      return item.kind === "array" ? item : arrayOf(item);
    }
    case "Projection":
      return arrayOf(child(1, itemOf("a projection", child(0))));
    case "FilterProjection": {
      const item = itemOf("a filter", child(0));
      child(2, item);
      return arrayOf(child(1, item));
    }
    case "ValueProjection": {
      const object = child(0);
      return arrayOf(child(1, object.kind === "object" ? object.values() : misuse("`*`", object)));
    }
    case "MultiSelectList":
      return arrayOf(commonType(children.map((_, at) => child(at))));
    case "MultiSelectHash":
      return objectOf(new Map(children.map((pair) => [pair.name, typeOf(pair.value as PathNode, current, problems)])));
    case "Comparator": {
      const { kind } = commonType([child(0), child(1)]);
      if (name === "EQ" || name === "NE" || kind === "number" || kind === "any") return BOOLEAN;
      problems.push({ severity: "WARNING", message: `values of the type ${kind} have no order` });
      return NULL;
    }
    case "AndExpression":
      return [child(0), child(1)][1];
    case "OrExpression": {
      const [left, right] = [child(0), child(1)];
      return left.kind === "null" ? right : left;
    }
    case "NotExpression":
      child(0);
      return BOOLEAN;
    case "Literal":
      return typeOfLiteral(node.value);
    case "ExpressionReference":
      child(0, ANY);
      return { kind: "expression" };
    case "Function": {
      const args = children.map((_, at) => child(at));
      return typeOfCall(name, args, (message) => problems.push({ severity: "ERROR", message }));
    }
    default:
      return current;
  }
}

/** The id of a problem's event, in the reference's form. An error has the rule's own. */
export function problemId({ severity }: PathProblem, prefix: string, subject: string): string | undefined {
  if (severity === "ERROR") return undefined;
  return `${prefix}JmespathProblem.JmespathEvent${severity === "DANGER" ? "Danger" : "Warning"}.${subject}`;
}
