import { DEFAULT_LIMITS } from "@swage/codec";
import { smithyJsonCodec } from "@swage/codec-json";
import { s } from "@swage/schema";
import fc from "fast-check";
import { text } from "../../../../test-support/in-memory";
import { fullChecker } from "../src/checks/checker";
import { checkingJsonEncoder } from "../src/writers/json";

const codec = smithyJsonCodec();
const settings = {
  jsonName: true,
  timestampFormat: "epoch-seconds",
  timestampFormatTrait: true,
  bigNumbers: "number",
  strict: false,
  limits: DEFAULT_LIMITS,
} as const;
const slow = jest.fn(codec.encode);
const encoder = checkingJsonEncoder({ encode: slow }, settings, fullChecker(100));

const Value = s.structure("t#Value", {
  text: s.member(s.string(), { jsonName: "Tëxt" }),
  double: s.double(),
  integer: s.member(s.integer(), { default: 7 }),
  epoch: s.timestamp(),
  at: s.member(s.timestamp(), { timestampFormat: "date-time" }),
  map: s.map("t#Map", { value: s.list("t#List", s.long(), { sparse: true }) }),
  pick: s.union("t#Pick", { a: s.boolean(), b: s.blob() }),
});

test("the quick writer gives the codec's bytes without it", () => {
  const date = fc.date({ min: new Date(-1e10), max: new Date("9999-12-31T23:59:59.999Z"), noInvalidDate: true });
  const values = fc.record(
    {
      text: fc.oneof(
        fc.string({ unit: "binary" }),
        fc.string({ unit: fc.constantFrom("a", "é", "\u07ff", "\x7f", '"') }),
      ),
      double: fc.oneof(
        fc.double(),
        fc.integer().map((n) => n / 1000),
        fc.integer().map((n) => n / 10),
        fc.nat(99).map((n) => n / 100),
      ),
      integer: fc.integer(),
      epoch: fc.oneof(
        date,
        fc.nat().map((n) => new Date(n * 1000 + 250)),
      ),
      at: fc.oneof(
        date,
        fc.nat(150_000).map((days) => new Date(days * 86_400_000)),
      ),
      map: fc.dictionary(fc.string(), fc.array(fc.option(fc.maxSafeInteger()), { maxLength: 2 }), { maxKeys: 2 }),
      pick: fc.constantFrom({ a: false }, { b: new Uint8Array([1]) }),
    },
    { requiredKeys: [] },
  );
  const isSame = fc.property(
    values,
    (value) => text(encoder.encode(Value, value)) === text(codec.encode(Value, value)),
  );
  fc.assert(isSame, { seed: 13, numRuns: 1000 });
  expect(slow).not.toHaveBeenCalled();
});

test.each([
  [{}, "'/name' failed to satisfy constraint: Member must not be null"],
  [{ name: "abc" }, "length less than or equal to 2"],
  [{ name: 1 }, "Named.name: expected a string"],
  [{ name: "a", value: { integer: 2 ** 31 } }, "out of range"],
  [{ name: "a", value: { pick: { $unknown: ["c", 1] } } }, "be a modelled variant"],
  [{ name: "a", value: { pick: { a: true, b: new Uint8Array() } } }, "has both"],
])("%j is refused", (value, message) => {
  const Named = s.structure("t#Named", { name: s.required(s.string(), { length: { max: 2 } }), value: Value });
  expect(() => encoder.encodeBody(Named, value)).toThrow(message);
});
