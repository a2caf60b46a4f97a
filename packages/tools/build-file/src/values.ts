import { setField } from "@swage/codec";
import { closest, didYouMean, type NodeObject, type NodeValue, parseJson } from "@swage/model";
import type { Node } from "jsonc-parser";
import type { BuildProblem, JsonPath } from "./build-file";
import { childLayout, type Layout } from "./layout";

export type Variables = Readonly<Record<string, string | undefined>>;

/** Turns a syntax tree into values with their variables filled in, leaving out what does not fit the layout. */
export class ValueReader {
  readonly problems: BuildProblem[] = [];

  constructor(
    private readonly text: string,
    private readonly variables: Variables,
  ) {}

  read(node: Node, layout: Layout | undefined, path: JsonPath): NodeValue | undefined {
    if (layout && layout.type !== "any" && layout.type !== node.type) {
      // A null stands for an absent value.
      if (node.type !== "null" || path.length === 0)
        this.#report(node, path, `${describe(path)} must be ${layout.expected}`);
      return undefined;
    }
    switch (node.type) {
      case "object":
        return this.#object(node, layout, path);
      case "array":
        return (node.children ?? []).map(
          (item, index) => this.read(item, childLayout(layout, index), [...path, index]) ?? null,
        );
      case "string":
        return this.#expand(node, path);
      case "number":
        return parseJson(this.text.slice(node.offset, node.offset + node.length), describe(path));
      default:
        return node.value;
    }
  }

  #object(node: Node, layout: Layout | undefined, path: JsonPath): NodeObject {
    const { keys, required = [] } = layout?.type === "object" ? layout : {};
    const object: NodeObject = {};
    const seen = new Set<string>();
    for (const [keyNode, valueNode] of (node.children ?? []).map(({ children = [] }) => children)) {
      const key = this.#expand(keyNode, [...path, keyNode.value]);
      if (key === undefined || !valueNode) continue;
      const inner = [...path, key];
      if (seen.has(key)) this.#report(keyNode, inner, `the key "${key}" is given twice`);
      seen.add(key);
      if (keys && !Object.hasOwn(keys, key)) {
        this.#report(keyNode, inner, `unknown key "${key}"${didYouMean(closest(key, Object.keys(keys)))}`, "warning");
        continue;
      }
      const value = this.read(valueNode, childLayout(layout, key), inner);
      if (value !== undefined) setField(object, key, value);
    }
    for (const key of required) if (!seen.has(key)) this.#report(node, path, `${describe(path)} needs "${key}"`);
    return object;
  }

  #expand(node: Node, path: JsonPath): string | undefined {
    const before = this.problems.length;
    const text = (node.value as string).replace(/\\\$|\$\{([^{}]+)\}/g, (_, name?: string) => {
      const value = name === undefined ? "$" : Object.hasOwn(this.variables, name) ? this.variables[name] : undefined;
      if (value === undefined) this.#report(node, path, `the environment variable ${name} is not set`);
      return value ?? "";
    });
    return this.problems.length === before ? text : undefined;
  }

  #report(
    { offset, length }: Node,
    path: JsonPath,
    message: string,
    severity: BuildProblem["severity"] = "error",
  ): void {
    this.problems.push({ severity, message, path, start: offset, end: offset + length });
  }
}

function describe(path: JsonPath): string {
  if (path.length === 0) return "a build file";
  return typeof path.at(-1) === "number" ? `each item of ${describe(path.slice(0, -1))}` : `"${path.at(-1)}"`;
}
