// Rewrites that make a browser's bundle smaller, and that a bundler's own minifier does not make. The code stays legible.
import { parse } from "acorn";
import { minify } from "terser";

const statementsOf = (source, onToken) => parse(source, { ecmaVersion: "latest", sourceType: "module", onToken }).body;
const isFunction = ({ type }) => type === "FunctionDeclaration";

/** Turns top-level functions into arrows, but for those that need `this` or may be used before their place is reached. */
export function withArrows(source) {
  const tokens = [];
  const statements = statementsOf(source, tokens);
  const words = tokens.filter(({ type }) => type.label === "name" || type.label === "this");
  const wordsIn = (node) =>
    words.filter(({ start }) => start >= node.start && start < node.end).map(({ value }) => value);
  const textOf = ({ start, end }) => source.slice(start, end);
  const functions = new Map(statements.filter(isFunction).map((node) => [node.id.name, node]));
  const reached = new Set();
  function reach(node) {
    if (reached.has(node)) return;
    reached.add(node);
    for (const word of wordsIn(node)) if (functions.has(word)) reach(functions.get(word));
  }
  function rewrite(node) {
    if (!isFunction(node)) reach(node);
    const needsContext = wordsIn(node).some((word) => word === "this" || word === "arguments");
    if (reached.has(node) || node.generator || needsContext) return textOf(node);
    const parameters = source.slice(node.id.end, node.body.start);
    return `var ${node.id.name} = ${node.async ? "async " : ""}${parameters}=> ${textOf(node.body)};`;
  }
  return statements.map(rewrite).join("\n");
}

/** The declaration of a field that the constructor's own statements assign, or a private method that nothing calls. */
function isIdle(member, members, textOf) {
  const { type, key, value, computed } = member;
  if (!key || computed || member.static) return false;
  if (key.type === "PrivateIdentifier") {
    return type === "MethodDefinition" && !members.some((other) => textOf(other).includes(`.#${key.name}`));
  }
  const statements = members.find(({ kind }) => kind === "constructor")?.value.body.body ?? [];
  const steps = statements.flatMap(({ expression }) => expression?.expressions ?? expression ?? []);
  return !value && steps.some(({ operator, left }) => operator === "=" && textOf(left) === `this.${key.name}`);
}

/** Drops the idle members of top-level classes. */
export function withoutIdleMembers(source) {
  const textOf = ({ start, end }) => source.slice(start, end);
  const idle = statementsOf(source)
    .flatMap(({ declarations = [] }) => declarations)
    .filter(({ init }) => init?.type === "ClassExpression")
    .flatMap(({ init }) => init.body.body.filter((member, _, members) => isIdle(member, members, textOf)));
  return idle.reduceRight((code, { start, end }) => code.slice(0, start).trimEnd() + code.slice(end), source);
}

/** Folds constants, and drops what they rule out. Functions stay whole, since inlined they compress worse. */
export async function shrink(source) {
  const { code } = await minify(withArrows(source), {
    module: true,
    ecma: 2022,
    mangle: false,
    compress: {
      passes: 3,
      reduce_funcs: false,
      sequences: false,
      lhs_constants: false,
      keep_fnames: true,
      keep_classnames: true,
    },
    format: { beautify: true, indent_level: 2, preserve_annotations: true },
  });
  return withoutIdleMembers(code);
}
