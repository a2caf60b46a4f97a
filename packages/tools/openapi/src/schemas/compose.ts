import { asList, type NodeObject } from "@swage/model";
import type { Context } from "../context";

/** A schema with more keywords. In 3.0, whatever stands beside a `$ref` is ignored. */
export function extend(schema: NodeObject, keywords: NodeObject, { modern }: Context): NodeObject {
  const wraps = !modern && "$ref" in schema && Object.keys(keywords).length > 0;
  return { ...(wraps ? { allOf: [schema] } : schema), ...keywords };
}

/** A schema that also takes null. */
export function orNull(schema: NodeObject, { modern }: Context): NodeObject {
  const { type, $ref, allOf, oneOf, anyOf, ...rest } = schema;
  const choices = { ...($ref && { $ref }), ...(allOf && { allOf }), ...(oneOf && { oneOf }), ...(anyOf && { anyOf }) };
  if (Object.keys(choices).length > 0) {
    // In 3.0, `nullable` needs a type beside it, and does not reach into the schemas that this one is made of.
    const onlyNull: NodeObject = modern ? { type: "null" } : { type: "object", nullable: true, enum: [null] };
    return { anyOf: [{ ...(type && { type }), ...choices }, onlyNull], ...rest };
  }
  if (type === undefined) return schema;
  const values = schema.enum && { enum: [...asList(schema.enum), null] };
  return { ...schema, ...(modern ? { type: [type, "null"] } : { nullable: true }), ...(values as NodeObject) };
}

/** A string that is one of these. */
export const oneOfTexts = (...values: string[]): NodeObject => ({ type: "string", enum: values });

/** An object that has this property. */
export function objectWith(name: string, schema: NodeObject): NodeObject {
  return { type: "object", properties: { [name]: schema }, required: [name] };
}
