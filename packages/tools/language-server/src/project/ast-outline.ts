import { isShapeId } from "@swage/model";
import type { Span } from "@swage/syntax";
import { type JSONPath, visit } from "jsonc-parser";
import { type Declaration, type Occurrence, type Outline, partsOfId } from "./outline";

/** In a JSON AST, every key or string that is an absolute shape id is taken to name that shape. */
export function outlineOfAst(text: string): Outline {
  const declarations: Declaration[] = [];
  const occurrences: Occurrence[] = [];
  let shape: Span = { start: 0, end: 0 };

  function addString(value: unknown, offset: number, length: number, declares = false): Span | undefined {
    // A string with an escape is longer than its value.
    if (typeof value !== "string" || value.length + 2 !== length || !isShapeId(value)) return undefined;
    const parts = partsOfId(value, value, offset + 1);
    for (const part of parts) occurrences.push({ ...part, declares });
    return parts[0];
  }

  function addKey(key: string, offset: number, length: number, [section, id, table, ...rest]: JSONPath): void {
    if (section !== "shapes") return;
    const isMember = rest.length === 0 && /^(?:members|identifiers|properties)$/.test(`${table}`);
    if (isMember) occurrences.push({ id: `${id}$${key}`, start: offset + 1, end: offset + length - 1, declares: true });
    else if (id === undefined) shape = addString(key, offset, length, !key.includes("$")) ?? shape;
    else addString(key, offset, length);
  }

  try {
    visit(text, {
      onObjectProperty: (key, offset, length, _line, _column, path) => addKey(key, offset, length, path()),
      onLiteralValue(value, offset, length, _line, _column, path) {
        if (addString(value, offset, length) || typeof value !== "string" || value === "apply") return;
        const [section, id, key, ...rest] = path();
        if (section === "shapes" && key === "type" && rest.length === 0) {
          declarations.push({ id: `${id}`, type: value, start: shape.start, end: shape.end });
        }
      },
    });
  } catch (error) {
    // The loader reports a file that is nested so deeply.
    if (!(error instanceof RangeError)) throw error;
  }
  const absent = { namespace: undefined, version: undefined, versionNode: undefined };
  return { ...absent, imports: new Map(), declarations, idOf: new Map(), applies: [], occurrences };
}
