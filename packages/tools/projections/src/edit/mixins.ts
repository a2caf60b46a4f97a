import { inheritable, inheritTraits, type MemberShape, type Model, type Shape, type Trait } from "@swage/model";
import type { AnyShape } from "@swage/selector";

type Shapes = Model["shapes"];

const ownTraits = ({ traits }: AnyShape): Map<string, Trait> =>
  new Map([...traits].filter(([, { inherited }]) => !inherited));
const mixinsIn = (shapes: Shapes, shape: Shape | undefined): Shape[] =>
  shape?.mixins.flatMap((id) => shapes.get(id) ?? []) ?? [];
const membersOf = (shapes: readonly Shape[]): MemberShape[] =>
  shapes.flatMap((shape) => ("members" in shape ? [...shape.members.values()] : []));

/** The holder with all its traits as its own. */
function owning<Holder extends AnyShape>(holder: Holder): Holder {
  return { ...holder, traits: new Map([...holder.traits].map(([id, { inherited, ...trait }]) => [id, trait])) };
}

/** The shape with all that its mixins gave it, and no mixins. */
export function withoutMixins<Type extends Shape>(shape: Type): Type {
  if (shape.mixins.length === 0) return shape;
  const members = "members" in shape && new Map([...shape.members].map(([name, member]) => [name, owning(member)]));
  return { ...owning(shape), mixins: [], ...(members && { members }) };
}

function remixMembers(
  id: string,
  current: ReadonlyMap<string, MemberShape>,
  were: Shape[],
  are: Shape[],
): Map<string, MemberShape> {
  const members = new Map<string, MemberShape>();
  const parents = membersOf(are);
  for (const parent of parents) {
    const { name } = parent;
    const own = current.get(name);
    const inherited = parents.filter((each) => each.name === name).map(({ traits }) => traits);
    members.set(name, {
      ...(own ?? parent),
      id: `${id}$${name}`,
      traits: inheritTraits(inherited, own && ownTraits(own)),
    });
  }
  const borrowed = new Set(membersOf(were).map(({ name }) => name));
  for (const [name, member] of current) if (!borrowed.has(name)) members.set(name, member);
  return members;
}

function remixShape(shape: Shape, were: Shape[], are: Shape[]): Shape {
  const base = { mixins: are.map(({ id }) => id), traits: inheritTraits(are.map(inheritable), ownTraits(shape)) };
  if ("members" in shape) return { ...shape, ...base, members: remixMembers(shape.id, shape.members, were, are) };
  const list = (key: "errors" | "operations" | "resources"): string[] => {
    const idsIn = (shapes: Shape[]): string[] =>
      shapes.flatMap((each) => (each as Partial<Record<typeof key, readonly string[]>>)[key] ?? []);
    const borrowed = new Set(idsIn(were));
    return [...new Set([...idsIn(are), ...idsIn([shape]).filter((id) => !borrowed.has(id))])];
  };
  if (shape.type === "resource") return { ...shape, ...base };
  if (shape.type === "operation") return { ...shape, ...base, errors: list("errors") };
  return { ...shape, ...base, errors: list("errors"), operations: list("operations"), resources: list("resources") };
}

/** After an edit, gives each shape what its mixins now have in place of what they had `before`. */
export function remix(before: Shapes, edited: Shapes): Map<string, Shape> {
  const shapes = new Map(edited);
  const done = new Set<string>();
  const visit = (id: string): void => {
    const shape = shapes.get(id);
    if (!shape || shape.mixins.length === 0 || done.has(id)) return;
    done.add(id);
    shape.mixins.forEach(visit);
    shapes.set(id, remixShape(shape, mixinsIn(before, before.get(id)), mixinsIn(shapes, shape)));
  };
  for (const id of edited.keys()) visit(id);
  return shapes;
}
