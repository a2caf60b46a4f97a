import { join } from "node:path";
import { createFileRegistry, fromBinary, fromJson, toBinary } from "@bufbuild/protobuf";
import protobufjs from "protobufjs";
import { SerdeError } from "swage";
import { schemaOf } from "swage/dynamic";
import { toProto } from "swage/proto";
import { protobufCodec } from "swage/protobuf";
import { fuzz, seededRandom } from "../../test-support/fuzz";
import { SAMPLES, type Sample, SHAPES, text, times } from "./samples";
import { compileFolder, inFolder, modelOf } from "./support";

/** Each form of value in each place that can hold one. */
const model = modelOf(
  SHAPES +
    SAMPLES.map(([traits, target], n) => {
      const member = (name: string) => `${traits} ${name}: ${target}`;
      return `
        @protoEnabled structure Case${n} {
          ${member("bare")}
          @protoWrapped ${member("wrapped")}
          inlined: Inlined${n}
          list: List${n}
          map: Map${n}
          choice: Choice${n}
        }
        list List${n} { ${member("member")} }
        map Map${n} { key: String, ${member("value")} }
        @protoInlinedOneOf union Inlined${n} { ${member("first")}, second: Unit }
        union Choice${n} { ${member("one")}, @protoWrapped many: List${n}, again: Case${n} }`;
    }).join(""),
);

const { registry, root } = inFolder(toProto(model).files, (folder) => {
  const root = new protobufjs.Root();
  root.resolvePath = (_, path) => join(folder, path);
  return { registry: createFileRegistry(compileFolder(folder)), root: root.loadSync("test/definitions.proto") };
});
const codec = protobufCodec();

/** A value of CaseN, and its JSON. `unwraps` is set where the JSON of the wrapper is that of its value. */
function caseOf(sample: Sample, unwraps: boolean, random) {
  const [bare, wrapped, first, one] = times(4, () => sample(random));
  const list = times(random(4), () => sample(random));
  const entries = times(random(3), () => [`k${text(random)}`, sample(random)] as const);
  const [isFirst, variant] = [random(2) === 0, random(3)];
  const again = variant === 2 ? caseOf(sample, unwraps, random) : [];
  return [0, 1].map((side) => {
    const items = list.map((item) => item[side]);
    const inlined = isFirst ? { first: first[side] } : { second: {} };
    return {
      bare: bare[side],
      wrapped: side === 0 || unwraps ? wrapped[side] : { value: wrapped[side] },
      ...(side === 0 ? { inlined } : inlined),
      list: items,
      map: Object.fromEntries(entries.map(([key, item]) => [key, item[side]])),
      choice: [{ one: one[side] }, { many: side === 0 ? items : { value: items } }, { again: again[side] }][variant],
    };
  });
}

const cases = SAMPLES.map(([traits, target, sample], n) => {
  const message = registry.getMessage(`test.Case${n}`);
  const unwraps = message.field.wrapped.message.typeName.startsWith("google.");
  const make = (random) => caseOf(sample, unwraps, random);
  return { name: `${traits} ${target}`.trim(), n, schema: schemaOf(model, `test#Case${n}`), message, make };
});

test.each(cases)("$name goes both ways with protobuf-es and protobufjs", ({ n, schema, message, make }) => {
  const random = seededRandom(n);
  const type = root.lookupType(`test.Case${n}`);
  for (let round = 0; round < 20; round++) {
    const [value, json] = make(random);
    const ours = codec.encode(schema, value);
    const theirs = toBinary(message, fromJson(message, json));
    expect(Buffer.from(ours).toString("hex")).toBe(Buffer.from(theirs).toString("hex"));
    expect(codec.decode(schema, theirs)).toEqual(value);
    expect(codec.decode(schema, type.encode(type.decode(ours)).finish())).toEqual(value);
  }
});

test.each(cases)("$name is merged from two messages as protobuf-es merges it", ({ n, schema, message, make }) => {
  const random = seededRandom(n);
  for (let round = 0; round < 5; round++) {
    const joined = Buffer.concat(times(2, () => codec.encode(schema, make(random)[0])));
    const merged = toBinary(message, fromBinary(message, joined));
    expect(codec.decode(schema, joined)).toEqual(codec.decode(schema, merged));
  }
});

let turn = 0;
fuzz({
  name: "the protobuf reader, on every form of value,",
  seeds: cases.map(({ n, schema, make }) => codec.encode(schema, make(seededRandom(n))[0])),
  accepts: (error) => error instanceof SerdeError,
  run: (bytes) => codec.decode(cases[turn++ % cases.length].schema, bytes),
});
