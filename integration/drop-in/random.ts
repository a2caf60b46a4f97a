// Seeded random values for the AWS SDK's static schemas, which are read here with the SDK's own class.
import { NormalizedSchema } from "@smithy/core/schema";
import { seededRandom } from "../../test-support/fuzz";

const WORDS = ["a", "Oslo", "two words", "a&b=c", "<tag>", '"quoted"', "50%+1", "back\\slash", "it's", "x/y?z#", "a,b"];
const WIDE_WORDS = [...WORDS, "", "Zoë", "日本語", "😀", "line\nbreak", "&amp;", "]]>"];
const NUMBERS = [0, 1, -1, 42, 65_536, 2 ** 31, -(2 ** 40), Number.MAX_SAFE_INTEGER, 0.5, -1.25e-7, 1e20, 1.5e300];
const MAX_DEPTH = 5;

/** `fixed` gives the values of top-level members that the client's middleware looks at. */
export function randomValues(seed: number, fixed = {}) {
  const below = seededRandom(seed);
  const random = () => below(2 ** 32) / 2 ** 32;
  const pick = (items) => items[below(items.length)];
  const several = (make, least = 0) => Array.from({ length: least + below(3) }, make);
  const bytes = () => Uint8Array.from(several(() => below(256), 1 + below(40)));

  function document(depth) {
    const leaves = [() => pick(WIDE_WORDS), () => pick(NUMBERS.slice(0, 10)), () => random() < 0.5];
    const nested = () => (random() < 0.2 ? null : document(depth + 1));
    const branches = [() => several(nested), () => Object.fromEntries(several(() => [pick(WIDE_WORDS), nested()]))];
    return pick(depth < MAX_DEPTH ? [...leaves, ...branches] : leaves)();
  }

  function structure(schema, depth) {
    const members = [...schema.structIterator()].filter(
      ([, member]) => !(member.isStreaming() && member.isStructSchema()),
    );
    if (schema.isUnionSchema()) {
      const simple = members.filter(([, member]) => typeof member.getSchema() !== "object");
      const [name, member] = pick(depth >= MAX_DEPTH && simple.length > 0 ? simple : members);
      return { [name]: value(member, depth + 1) };
    }
    const fields = {};
    for (const [name, member] of members) {
      const { httpLabel, hostLabel, idempotencyToken, httpResponseCode } = member.getMergedTraits();
      if (depth === 0 && name in fixed) fields[name] = fixed[name];
      else if (hostLabel) fields[name] = "label";
      else if (httpResponseCode) continue;
      else if (httpLabel || idempotencyToken || (depth < MAX_DEPTH && random() < 0.8 / (1 + depth / 2))) {
        fields[name] = value(member, depth + 1);
      }
    }
    return fields;
  }

  function value(schema, depth, outsideBody = false) {
    const traits = schema.getMergedTraits();
    const plain =
      outsideBody ||
      !!(traits.httpHeader || traits.httpPrefixHeaders || traits.httpLabel || traits.httpQuery || traits.httpPayload);
    const inner = () => value(schema.getValueSchema(), depth + 1, plain);
    if (schema.isUnitSchema()) return {};
    if (schema.isStructSchema()) return structure(schema, depth);
    if (schema.isListSchema()) return several(inner, plain ? 1 : 0);
    if (schema.isMapSchema()) return Object.fromEntries(several(() => [pick(plain ? ["a", "b-c"] : WORDS), inner()]));
    if (schema.isDocumentSchema()) return document(depth);
    if (schema.isBlobSchema()) return bytes();
    if (schema.isBooleanSchema()) return random() < 0.5;
    if (schema.isNumericSchema()) return pick(NUMBERS);
    if (schema.isTimestampSchema()) return new Date(below(4e9) * 1000 + (plain ? 0 : pick([0, 250, 500])));
    return pick(plain ? WORDS : WIDE_WORDS);
  }

  return { pick, of: (schema) => value(NormalizedSchema.of(schema), 0) };
}
