import { type Extension, middleware } from "@swage/client";
import { type Fields, isFields } from "@swage/codec";
import { elementOf, membersOf, nameOf, type Schema } from "@swage/schema";

const ID_SHAPES = ["ResourceId", "ChangeId", "TagResourceId"];

function withBareIds(schema: Schema, value: unknown, member?: string): unknown {
  if (typeof value === "string") {
    return ID_SHAPES.includes(nameOf(schema)) || member === "Id"
      ? value.replace(/^\/?(hostedzone|change|delegationset)\//, "")
      : value;
  }
  if (schema.kind === "list" && Array.isArray(value))
    return value.map((item) => withBareIds(elementOf(schema).target, item));
  if (schema.kind !== "structure" || !isFields(value)) return value;
  const copy = { ...value };
  for (const { name, target } of membersOf(schema))
    if (name in value) copy[name] = withBareIds(target, value[name], name);
  return copy;
}

const stripPrefixes = /* @__PURE__ */ middleware((args, next, { route }) =>
  next({ ...args, input: withBareIds(route.operation.input, args.input) as Fields }),
);

/** Route 53 gives ids such as `/hostedzone/Z1`, and takes them back only without the prefix. */
export const route53: Extension = {
  role: "extension",
  name: "route53",
  apply: (stack) => stack.add(stripPrefixes, { name: "idNormalizerMiddleware", step: "initialize" }),
};
