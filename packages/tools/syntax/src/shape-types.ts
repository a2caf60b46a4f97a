// biome-ignore format: a table
export const SHAPE_TYPES = [
  "blob", "boolean", "string", "byte", "short", "integer", "long", "float", "double", "bigInteger", "bigDecimal",
  "timestamp", "document", "enum", "intEnum", "list", "set", "map", "structure", "union",
  "service", "resource", "operation",
] as const;

export type ShapeType = (typeof SHAPE_TYPES)[number];

export function isEnumType(type: string | undefined): boolean {
  return type === "enum" || type === "intEnum";
}
