import {
  type MemberShape,
  MIXIN,
  type NodeObject,
  type OperationShape,
  type ResourceShape,
  type ServiceShape,
  type Shape,
} from "@swage/shapes";
import type { Diagnostic } from "./diagnostics";

export interface AstOptions {
  /** Copies what mixins give into the shapes that use them, and leaves the mixins out. */
  readonly flatten?: boolean;
}

export interface Model {
  /** By absolute id, with the prelude's shapes. Each has its mixins flattened into it. */
  readonly shapes: ReadonlyMap<string, Shape>;
  /** The trait definitions that it can use without listing them, and their shapes. Selectors see these too. */
  readonly builtins?: { get(id: string): Shape | undefined; keys(): Iterable<string> };
  readonly metadata: NodeObject;
  readonly warnings: readonly Diagnostic[];
  /** The JSON AST of the model, without the prelude. `JSON.stringify` of it throws rather than change a number. */
  toAst(options?: AstOptions): NodeObject;
  /** The JSON AST as indented text, with every digit of its numbers. */
  toJson(options?: AstOptions): string;
}

type Shapes = Pick<Model, "shapes">;

/** The shape or member with this id. */
export function findHolder({ shapes }: Shapes, id: string): Shape | MemberShape | undefined {
  const dollar = id.indexOf("$");
  if (dollar < 0) return shapes.get(id);
  const shape = shapes.get(id.slice(0, dollar));
  return shape && "members" in shape ? shape.members.get(id.slice(dollar + 1)) : undefined;
}

/** The services of a model, without those that are mixins. */
export function servicesOf({ shapes }: Shapes): ServiceShape[] {
  return [...shapes.values()].filter(
    (shape): shape is ServiceShape => shape.type === "service" && !shape.traits.has(MIXIN),
  );
}

/** The operations of a service and of its resources at any depth, each once. */
export function operationsOf({ shapes }: Shapes, service: ServiceShape): OperationShape[] {
  const operations: OperationShape[] = [];
  // A set's iterator also visits what is added on the way.
  const ids = new Set([...service.operations, ...service.resources]);
  for (const id of ids) {
    const shape = shapes.get(id);
    if (shape?.type === "operation") operations.push(shape);
    else if (shape?.type === "resource") for (const child of childrenOf(shape)) ids.add(child);
  }
  return operations;
}

/** The operations and resources that are bound to a resource. */
export function childrenOf({ lifecycle, operations, collectionOperations, resources }: ResourceShape): string[] {
  return [...Object.values(lifecycle), ...operations, ...collectionOperations, ...resources];
}
