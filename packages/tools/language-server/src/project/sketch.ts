import { type MemberShape, type NodeValue, type Shape, type Trait, UNIT } from "@swage/model";
import { docsText, isEnumType, keyText, type MemberNode, type ShapeNode, type ValueNode } from "@swage/syntax";

/** How the names in one file are looked up. */
interface Scope {
  resolve(written: string): string;
  shape(id: string): Shape | undefined;
}

const location = { file: "", line: 0, column: 0 };

/** A shape as its text alone gives it, with as much as completion and hover need. Nothing in it has been checked. */
export function sketch(scope: Scope, id: string, node: ShapeNode): Shape {
  const { type = "structure", body } = node;
  const mixins = (node.mixins?.value?.items ?? []).map(({ text }) => scope.resolve(text));
  const base = { id, location, mixins, traits: traitsOf(scope, node, type) };
  const target = (value: { kind: string; text?: string } | undefined): string =>
    value?.kind === "id" && value.text ? scope.resolve(value.text) : UNIT;
  if (type === "operation") {
    const properties = body?.kind === "properties" ? body.items : [];
    const [input, output] = ["input", "output"].map((name) =>
      target(properties.find(({ key }) => key.text === name)?.value),
    );
    return { ...base, type, input, output, errors: [] };
  }
  const bound = { operations: [], resources: [] };
  if (type === "service") return { ...base, ...bound, type, version: undefined, errors: [], rename: new Map() };
  if (type === "resource") {
    const [identifiers, properties] = ["identifiers", "properties"].map((name) => {
      const table = body?.kind === "object" ? body.items.find(({ key }) => keyText(key) === name)?.value : undefined;
      return new Map(
        (table?.kind === "object" ? table.items : []).map(({ key, value }) => [keyText(key), target(value)]),
      );
    });
    return { ...base, ...bound, type, identifiers, properties, lifecycle: {}, collectionOperations: [] };
  }
  return { ...base, type: type === "set" ? "list" : type, members: membersOf(scope, id, node, mixins) };
}

/** The identifiers and properties of a resource, with their targets. */
export function fieldsOf(shape: Shape | undefined): Map<string, string> {
  return new Map(shape?.type === "resource" ? [...shape.identifiers, ...shape.properties] : []);
}

function membersOf(
  scope: Scope,
  id: string,
  { body, resource, type }: ShapeNode,
  mixins: readonly string[],
): Map<string, MemberShape> {
  const members = new Map<string, MemberShape>();
  for (const mixin of mixins.map(scope.shape)) {
    if (mixin && "members" in mixin)
      for (const [name, member] of mixin.members) members.set(name, { ...member, id: `${id}$${name}` });
  }
  const fields = fieldsOf(resource?.value && scope.shape(scope.resolve(resource.value.text)));
  for (const node of body?.kind === "members" ? body.items : []) {
    if (!node.name) continue;
    const name = node.name.text;
    const inherited = members.get(name);
    const target = node.target ? scope.resolve(node.target.text) : (fields.get(name) ?? inherited?.target ?? UNIT);
    const traits = new Map([...(inherited?.traits ?? []), ...traitsOf(scope, node, type)]);
    members.set(name, { id: `${id}$${name}`, name, target, location, traits });
  }
  return members;
}

/** `type` is that of the shape, or of the one that has the member. */
export function traitsOf(
  scope: Pick<Scope, "resolve">,
  node: ShapeNode | MemberNode,
  type: string | undefined,
): Map<string, Trait> {
  const traits = new Map<string, Trait>();
  const add = (id: string, value: NodeValue): unknown => traits.set(id, { value, location });
  if (node.docs) add("smithy.api#documentation", docsText(node.docs));
  for (const { name, value } of node.traits) if (name) add(scope.resolve(name.text), value ? roughValue(value) : {});
  if (node.kind === "member" && node.assignment?.value) {
    add(isEnumType(type) ? "smithy.api#enumValue" : "smithy.api#default", roughValue(node.assignment.value));
  }
  return traits;
}

function roughValue(node: ValueNode | undefined): NodeValue {
  switch (node?.kind) {
    case "array":
      return node.items.map(roughValue);
    case "object":
      return Object.fromEntries(node.items.map(({ key, value }) => [keyText(key), roughValue(value)]));
    case "string":
      return node.value;
    case "id":
      return node.text;
    case "number":
      return Number(node.text);
    default:
      return JSON.parse(node?.text ?? "null");
  }
}
