import type { Shape } from "@swage/shapes";
import { builtinDefinition } from "../builtin/shapes";
import { isJson } from "../json/parse-ast";
import { readPlainAst } from "../json/plain-ast";
import type { ModelLimits } from "../limits";
import type { Source } from "../source";
import type { ModelFile } from "../statements";
import { builtinsUsed } from "./builtins";

/** The short way to a model, for sources that are all plain JSON ASTs, define no shape twice and lack none. */
export function joinPlainAsts(
  sources: readonly Source[],
  limits: ModelLimits,
): { files: ModelFile[]; shapes: Map<string, Shape> } | undefined {
  if (!sources.every(isJson)) return undefined;
  const files: ModelFile[] = [];
  const own = new Map<string, Shape>();
  const targets: ReadonlySet<string>[] = [];
  for (const source of sources) {
    const ast = readPlainAst(source, limits);
    if (!ast) return undefined;
    const size = own.size + ast.shapes.length;
    for (const shape of ast.shapes) own.set(shape.id, shape);
    if (own.size < size) return undefined;
    files.push(ast.file);
    targets.push(ast.targets);
  }
  const outside = targets.flatMap((ids) => [...ids].filter((id) => !own.has(id)));
  if (!outside.every((id) => builtinDefinition(id))) return undefined;
  const shapes = builtinsUsed(outside, own);
  for (const shape of own.values()) shapes.set(shape.id, shape);
  return { files, shapes };
}
