import { type Functions, getAttr } from "./functions";
import { type Condition, EndpointError, type Expression, type Values } from "./rule-set";

type Evaluate = (values: Values) => unknown;

/** In a URL, a value in the middle of the host name must not be able to end it. */
function planTemplate(template: string, isUrl: boolean): Evaluate {
  if (!/[{}]/.test(template)) return () => template;
  return (values) =>
    template.replace(/\{\{|\}\}|\{(\w+)#?([^}]*)\}/g, (match, name: string | undefined, path: string, at: number) => {
      if (name === undefined) return match[0];
      const text = `${getAttr(values[name], path) ?? ""}`;
      const inHost =
        isUrl && /:\/\/[^/]*$/.test(template.slice(0, at)) && /^[^/]*\./.test(template.slice(at + match.length));
      if (inHost && /[/\\?#@]/.test(text))
        throw new EndpointError(`The value of ${name} cannot be part of a host name`);
      return text;
    });
}

function planCall({ fn, argv }: Condition, functions: Functions): Evaluate {
  const table = [functions.logic, functions.lookups].find((each) => Object.hasOwn(each, fn));
  if (!table) throw new EndpointError(`The endpoint rules use the function ${fn}, which Swage does not have`);
  const args = argv.map((arg) => planExpression(arg, functions));
  return (values) => {
    const given = args.map((arg) => arg(values));
    return table === functions.lookups && given[0] === undefined ? undefined : table[fn](...(given as never[]));
  };
}

/** Also plans data that has expressions at its leaves, as an endpoint's properties and headers do. */
export function planExpression(expression: Expression, functions: Functions, isUrl = false): Evaluate {
  if (typeof expression === "string") return planTemplate(expression, isUrl);
  if (typeof expression !== "object") return () => expression;
  if (Array.isArray(expression)) {
    const items = expression.map((item) => planExpression(item, functions));
    return (values) => items.map((item) => item(values));
  }
  const { ref, argv } = expression as { ref?: unknown; argv?: unknown };
  if (typeof ref === "string") return (values) => values[ref];
  if (argv) return planCall(expression as Condition, functions);
  const fields = Object.entries(expression).map(([key, value]) => [key, planExpression(value, functions)] as const);
  return (values) => Object.fromEntries(fields.map(([key, field]) => [key, field(values)]));
}

/** A variable cannot hide another, and is assigned before it is read, so one record serves all scopes. */
export function planCondition(condition: Condition, functions: Functions): (values: Values) => boolean {
  const evaluate = planCall(condition, functions);
  return (values) => {
    const value = evaluate(values);
    if (condition.assign) values[condition.assign] = value;
    return value !== undefined && value !== false;
  };
}
