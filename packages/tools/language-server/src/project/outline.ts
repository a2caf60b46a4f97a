import { nameOf, rootOf } from "@swage/model";
import {
  type ApplyNode,
  keyText,
  type SettingNode,
  type ShapeNode,
  type Span,
  type SyntaxNode,
  type SyntaxTree,
} from "@swage/syntax";

/** A shape or member's name, where it stands in a file. */
export interface Occurrence extends Span {
  readonly id: string;
  readonly declares: boolean;
}

/** The span is that of its name, or of the `input` or `output` that names an inline structure. */
export interface Declaration extends Span {
  readonly id: string;
  readonly type: string;
  /** Undefined in a JSON AST. */
  readonly node?: ShapeNode;
  readonly role?: "input" | "output";
}

/** What a file declares, as far as that can be told without the others. Broken statements count. */
export interface Outline {
  readonly namespace: string | undefined;
  /** Undefined where the version statement cannot be read. */
  readonly version: 1 | 2 | undefined;
  readonly versionNode: SettingNode | undefined;
  /** From a name to the id that a `use` gave it. */
  readonly imports: ReadonlyMap<string, string>;
  readonly declarations: readonly Declaration[];
  readonly idOf: ReadonlyMap<SyntaxNode | undefined, string>;
  readonly applies: readonly ApplyNode[];
  /** Only those of a JSON AST are known in advance. */
  readonly occurrences: readonly Occurrence[];
}

export function outlineOfIdl({ statements }: SyntaxTree): Outline {
  const controls = statements.filter((node): node is SettingNode => node.kind === "control");
  const control = (name: string): SettingNode | undefined => controls.find(({ key }) => key && keyText(key) === name);
  const textOf = (node: SettingNode | undefined): string | undefined =>
    node?.value?.kind === "string" ? node.value.value : undefined;
  const suffixes = {
    input: textOf(control("operationInputSuffix")) ?? "Input",
    output: textOf(control("operationOutputSuffix")) ?? "Output",
  };
  const namespace = statements.find((node) => node.kind === "namespace")?.name?.text;
  const imports = new Map<string, string>();
  const declarations: Declaration[] = [];
  for (const node of statements) {
    if (node.kind === "use" && node.target && !node.broken) imports.set(nameOf(node.target.text), node.target.text);
    if (node.kind !== "shape" || !node.name || !node.type) continue;
    const id = `${namespace ?? ""}#${node.name.text}`;
    declarations.push({ id, type: node.type, start: node.name.start, end: node.name.end, node });
    for (const { key, value } of node.body?.kind === "properties" ? node.body.items : []) {
      if (value?.kind !== "shape") continue;
      const role = key.text === "input" ? "input" : "output";
      declarations.push({
        id: id + suffixes[role],
        type: "structure",
        start: key.start,
        end: key.end,
        node: value,
        role,
      });
    }
  }
  const versionNode = control("version");
  const written = versionNode || controls.some(({ broken }) => broken) ? textOf(versionNode) : "1";
  const version = /^[12](\.0)?$/.test(written ?? "") ? (Number(written) as 1 | 2) : undefined;
  const applies = statements.filter((node) => node.kind === "apply");
  const idOf = new Map(declarations.map(({ node, id }) => [node, id]));
  return { namespace, version, versionNode, imports, declarations, idOf, applies, occurrences: [] };
}

/** The shape's name in an id that is written at `offset`, and the member's if it has one. */
export function partsOfId(written: string, id: string, offset: number): Occurrence[] {
  const rootEnd = offset + rootOf(written).length;
  const root = { id: rootOf(id), start: offset + written.indexOf("#") + 1, end: rootEnd, declares: false };
  return written.includes("$")
    ? [root, { id, start: rootEnd + 1, end: offset + written.length, declares: false }]
    : [root];
}
