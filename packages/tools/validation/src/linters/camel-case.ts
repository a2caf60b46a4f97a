import { type MemberShape, type Model, nameOf, namespaceOf } from "@swage/model";
import { graphOf } from "@swage/selector";
import type { Linter } from "./linter";
import { fieldsOf, ownShapes } from "./shapes";

const STYLES = { upper: /^[A-Z][A-Za-z\d]*$/, lower: /^[a-z][A-Za-z\d]*$/ };

export const camelCase: Linter = {
  name: "CamelCase",
  configure(settings) {
    const chosen = settings.oneOf("memberNames", ["auto", "upper", "lower"]) ?? "auto";
    return ({ model, danger }) => {
      for (const shape of ownShapes(model)) {
        const has = (trait: string): boolean => shape.traits.has(`smithy.api#${trait}`);
        if (has("trait") && (has("authDefinition") || has("protocolDefinition"))) continue;
        const [kind, style] = has("trait") ? (["trait", "lower"] as const) : ([shape.type, "upper"] as const);
        const name = nameOf(shape.id);
        if (!STYLES[style].test(name)) danger(shape, `the ${kind} name ${name} is not in ${style} camel case`);
      }
      for (const [scope, members] of scopesOf(model)) {
        const count = (style: RegExp): number => members.filter(({ name }) => style.test(name)).length;
        const commoner = count(STYLES.upper) > count(STYLES.lower) ? "upper" : "lower";
        const style = chosen === "auto" ? commoner : chosen;
        for (const member of members) {
          if (STYLES[style].test(member.name)) continue;
          danger(member, `the member name ${member.name} is not in ${style} camel case, the style of ${scope}`);
        }
      }
    };
  },
};

/** The members that must agree: those of each service, and the rest by namespace. */
function scopesOf(model: Model): Map<string, MemberShape[]> {
  const shapes = ownShapes(model);
  const rest = new Set(shapes);
  const scopes = new Map<string, MemberShape[]>();
  for (const service of shapes.filter(({ type }) => type === "service")) {
    const closure = graphOf(model).closure([service]);
    const inside = shapes.filter((shape) => closure.has(shape));
    scopes.set(`the service ${service.id}`, inside.flatMap(fieldsOf));
    for (const shape of inside) rest.delete(shape);
  }
  for (const shape of rest) {
    const scope = `the namespace ${namespaceOf(shape.id)}`;
    if (!scopes.has(scope)) scopes.set(scope, []);
    for (const member of fieldsOf(shape)) scopes.get(scope)?.push(member);
  }
  return scopes;
}
