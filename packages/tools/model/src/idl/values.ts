import { setField } from "@swage/codec";
import type { NodeObject, NodeValue } from "@swage/shapes";
import { docsText, keyText, type MemberNode, type ShapeNode, type TraitNode, type ValueNode } from "@swage/syntax";
import { exactNumber } from "../numbers";
import { duplicateKey } from "../source";
import type { TraitStatement } from "../statements";
import { type IdlContext, refer, referenceOf, sure } from "./context";

/** Sets `holder[key]` to a node's value. For an unquoted shape id it is set again, once the id is resolved. */
export function assignValue(context: IdlContext, holder: object, key: string, node: ValueNode): void {
  const fields = holder as NodeObject;
  if (node.kind !== "id") {
    setField(fields, key, plainValue(context, node));
    return;
  }
  const reference = referenceOf(context, node);
  context.file.unquoted.push({ reference, assign: (id) => setField(fields, key, id) });
  setField(fields, key, reference.id);
}

function plainValue(context: IdlContext, node: Exclude<ValueNode, { kind: "id" }>): NodeValue {
  switch (node.kind) {
    case "string":
      return node.value;
    case "literal":
      return node.text === "null" ? null : node.text === "true";
    case "number":
      return exactNumber(node.text.replace(/^(-?)0+(?=\d)/, "$1"), node.start, context.limits);
    case "array": {
      const array: NodeValue[] = [];
      for (const item of node.items) {
        if (item.kind === "id") assignValue(context, array, `${array.length}`, item);
        else array.push(plainValue(context, item));
      }
      return array;
    }
    case "object": {
      const object: NodeObject = {};
      for (const entry of node.items) {
        const key = keyText(entry.key);
        if (Object.hasOwn(object, key)) throw duplicateKey(key, entry.start);
        assignValue(context, object, key, sure(entry.value));
      }
      return object;
    }
  }
}

export function traitStatement(
  context: IdlContext,
  id: string,
  offset: number,
  value: ValueNode | undefined,
): TraitStatement {
  const statement: TraitStatement = { trait: refer(context, id, offset), value: undefined };
  if (value) assignValue(context, statement, "value", value);
  return statement;
}

export function traitStatements(context: IdlContext, traits: readonly TraitNode[]): TraitStatement[] {
  return traits.map(({ name, start, value }) => traitStatement(context, sure(name).text, start, value));
}

/** The traits of a shape or member, with the one that its documentation comment stands for. */
export function preambleOf(context: IdlContext, { traits, docs }: ShapeNode | MemberNode): TraitStatement[] {
  const statements = traitStatements(context, traits);
  if (docs)
    statements.push({ trait: refer(context, "smithy.api#documentation", docs[0].start), value: docsText(docs) });
  return statements;
}
