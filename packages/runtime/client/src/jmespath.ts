import { encodeBase64, isBytes, isDate, isFields } from "@swage/codec";
import { elementOf, type Member, memberOf, REDACTED, traitOf } from "@swage/schema";

/**
 * A value as Smithy's JMESPath expressions see it: every number is one, timestamps are epoch seconds and blobs are
 * base64. `member` is undefined inside a document.
 */
export function asJson(value: unknown, member: Member | undefined, redacted = false): unknown {
  if (value === undefined || value === null) return null;
  const target = member?.target;
  if (redacted && member && traitOf(member, "sensitive")) return REDACTED;
  if (typeof value === "bigint" || target?.kind === "bigDecimal") return Number(value);
  if (isDate(value)) return value.getTime() / 1000;
  if (isBytes(value)) return encodeBase64(value);
  const element = target?.kind === "list" || target?.kind === "map" ? elementOf(target) : undefined;
  if (Array.isArray(value)) return value.map((item) => asJson(item, element, redacted));
  if (!isFields(value)) return value;
  if (Symbol.asyncIterator in value) return null;
  const present = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(
    present.map(([key, item]) => [key, asJson(item, element ?? (target && memberOf(target, key)), redacted)]),
  );
}

export type Search = (json: unknown, expression: string) => unknown;
type Compile = (expression: string) => unknown;

const ORDERINGS: Record<string, string | undefined> = { LT: "<", LTE: "<=", GT: ">", GTE: ">=" };

/** The library orders values as JavaScript does, so that null <= 0. In JMESPath, ordering anything but numbers gives null. */
function orderingOnlyNumbers(node: unknown, compile: Compile): unknown {
  if (Array.isArray(node)) return node.map((child) => orderingOnlyNumbers(child, compile));
  if (!isFields(node) || node.type === "Literal") return node;
  const children = orderingOnlyNumbers(node.children, compile);
  const operator = node.type === "Comparator" && ORDERINGS[node.name as string];
  if (!operator) return { ...node, children, value: orderingOnlyNumbers(node.value, compile) };
  const compare = compile(`[@][?type([0]) == 'number' && type([1]) == 'number'].[[0] ${operator} [1]] | [0][0]`);
  return { type: "Pipe", children: [{ type: "MultiSelectList", children }, compare] };
}

/** Loads the JMESPath library, on first need. */
export async function loadJmespath(): Promise<Search> {
  const library = (await import("jmespath")).default;
  const { compile } = library as typeof library & { compile: Compile };
  return (json, expression) => {
    // `search` takes only text, but a syntax tree can be run as the expression reference of `map`.
    const tree = { ...(orderingOnlyNumbers(compile(expression), compile) as object), jmespathType: "Expref" };
    try {
      return library.search({ tree, values: [json] }, "map(tree, values)[0]");
    } catch (error) {
      // A function such as length() refuses an absent member, which for a matcher only means "not yet".
      if (/^TypeError: .*received type null/.test((error as Error).message)) return null;
      throw error;
    }
  };
}
