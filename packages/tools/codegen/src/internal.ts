import type { MemberShape, Model, Shape } from "@swage/model";

const isInternal = ({ traits }: Shape | MemberShape): boolean => traits.has("smithy.api#internal");

/** The shapes that this one makes no sense without. */
function needsOf(shape: Shape): string[] {
  if (shape.type === "operation") return [shape.input, shape.output];
  return shape.type === "list" || shape.type === "map" ? [...shape.members.values()].map(({ target }) => target) : [];
}

function hiddenIn({ shapes }: Model): Set<string> {
  const hidden = new Set<string>();
  for (let before = -1; hidden.size > before; ) {
    before = hidden.size;
    for (const shape of shapes.values()) {
      if (isInternal(shape) || needsOf(shape).some((id) => hidden.has(id))) hidden.add(shape.id);
    }
  }
  return hidden;
}

function withoutHidden(shape: Shape, hidden: ReadonlySet<string>): Shape {
  if (shape.type === "resource" || shape.type === "list" || shape.type === "map") return shape;
  if ("errors" in shape) return { ...shape, errors: shape.errors.filter((id) => !hidden.has(id)) };
  const members = [...shape.members].filter(([, member]) => !isInternal(member) && !hidden.has(member.target));
  return { ...shape, members: new Map(members) };
}

/** The model without its internal shapes and members, nor those that cannot do without them. Services stay. */
export function withoutInternal(model: Model): Model {
  const hidden = hiddenIn(model);
  const kept = [...model.shapes.values()].filter(({ id, type }) => type === "service" || !hidden.has(id));
  return { ...model, shapes: new Map(kept.map((shape) => [shape.id, withoutHidden(shape, hidden)])) };
}
