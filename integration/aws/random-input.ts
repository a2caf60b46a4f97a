// Seeded inputs for a Swage operation, of the members that the installed AWS SDK's model has too.
import type { NormalizedSchema } from "@smithy/core/schema";
import { elementOf, type Member, membersOf } from "@swage/schema";
import { seededRandom } from "../../test-support/fuzz";

const PLAIN = ["a", "two words", "a&b=c", "<tag>", "50%+1", "it's", "x/y?z#"];
const WIDE = [...PLAIN, "", '"quoted"', "a,b", "Zoë", "日本語", "😀", "line\nbreak", "]]>"];
const MAX_DEPTH = 6;

/** `fixed` has the values of members that a client looks into, by name. `lacking` collects the members passed over. */
export function randomInputs(seed: number, fixed: Record<string, unknown[]>, lacking: Set<string>) {
  const below = seededRandom(seed);
  const pick = (items) => items[below(items.length)];
  const several = (make, least = 0) => Array.from({ length: least + below(3) }, make);

  function shared(schema, theirs: NormalizedSchema) {
    const names = theirs.getMemberSchemas();
    const members = membersOf(schema).filter(({ target }) => !target.traits.error);
    for (const { name } of members) if (!names[name]) lacking.add(`${schema.id}$${name}`);
    return members.filter(({ name }) => names[name]);
  }

  function structure(schema, theirs: NormalizedSchema, depth: number) {
    const entries = shared(schema, theirs).flatMap((member) => {
      const { name, traits, target } = member;
      if (depth === 0 && name in fixed) return [[name, pick(fixed[name])]];
      const needed = traits.required || traits.idempotencyToken || traits.httpPayload || target.traits.streaming;
      const wanted = depth < MAX_DEPTH && (needed || below(10) < 7 - depth);
      return wanted ? [[name, value(member, theirs.getMemberSchema(name), depth + 1)]] : [];
    });
    return Object.fromEntries(entries.filter(([, each]) => each !== undefined));
  }

  function variant(schema, theirs: NormalizedSchema, depth: number) {
    const members = shared(schema, theirs);
    const flat = members.filter(({ target }) => !("members" in target));
    const member = pick(depth >= MAX_DEPTH && flat.length > 0 ? flat : members);
    return { [member.name]: value(member, theirs.getMemberSchema(member.name), depth + 1) };
  }

  function value({ target, traits }: Member, theirs: NormalizedSchema, depth: number, outside = false) {
    const plain = outside || Object.keys(traits).some((name) => /^http(Header|PrefixHeaders|Label|Query)/.test(name));
    const inner = () => value(elementOf(target), theirs.getValueSchema(), depth + 1, plain);
    if (traits.hostLabel) return "label";
    switch (target.kind) {
      case "structure":
        return structure(target, theirs, depth);
      case "union": {
        if (!target.traits.streaming) return variant(target, theirs, depth);
        const events = several(() => variant(target, theirs, depth), 1);
        return {
          async *[Symbol.asyncIterator]() {
            yield* events;
          },
        };
      }
      case "list":
        return several(inner, plain ? 1 : 0);
      case "map":
        return Object.fromEntries(several(() => [pick(plain ? ["a", "b-c"] : PLAIN), inner()]));
      case "enum":
      case "intEnum":
        return pick(target.values);
      case "string":
        return pick(plain || traits.contextParam ? PLAIN : WIDE);
      case "blob":
        return Uint8Array.from(several(() => below(256), 1 + below(40)));
      case "boolean":
        return below(2) === 0;
      case "timestamp":
        return new Date(below(4e9) * 1000 + (plain ? 0 : pick([0, 250])));
      case "document":
        return pick([{ a: [1, null, "b"] }, { nested: { deep: true } }]);
      case "float":
      case "double":
        return pick([0, -1.5, 0.25, 1e6]);
      default:
        return pick([0, 1, -1, 42, 127]);
    }
  }

  return (schema, theirs: NormalizedSchema) => structure(schema, theirs, 0);
}
