import { SerdeError } from "@swage/codec";
import { smithyJsonCodec } from "@swage/codec-json";
import { s } from "@swage/schema";
import { fuzz } from "../../../../test-support/fuzz";
import { bytes } from "../../../../test-support/in-memory";

const Item = s.structure("t#Item", () => ({
  name: s.member(s.string(), { jsonName: "Name" }),
  count: s.member(s.integer(), { default: 7 }),
  long: s.long(),
  double: s.double(),
  on: s.boolean(),
  when: s.timestamp(),
  blob: s.blob(),
  list: s.list("t#List", s.double()),
  map: s.map("t#Map", { value: s.string() }),
  choice: s.union("t#Choice", { text: s.string(), item: Item }),
}));
const codec = smithyJsonCodec();
const PADDING = Buffer.alloc(2049, " ");
const EMPTY = bytes("{}");

function outcomeOf(body) {
  try {
    const value = codec.decode(Item, body);
    return [value, JSON.stringify(value, (_, item) => (typeof item === "bigint" ? `${item}` : item))];
  } catch (error) {
    return [error.name, error.path];
  }
}

/** Padding makes a text too long for the short readers, and empty texts end their rest after a miss. */
function expectAgreement(body) {
  for (let i = 0; i < 32; i++) codec.decode(Item, EMPTY);
  expect(outcomeOf(body)).toEqual(outcomeOf(Buffer.concat([body, PADDING])));
}

const USUAL = [
  '{"Name":"a","count":12,"long":-40,"double":1.5e2,"on":true,"when":1700000000.25,"blob":"QUJD","p":"x"}',
  '{ "list": [0, -0, 0.5, "NaN"],\n"map": {"": "a\\"b\\\\c\\/\\n", "__proto__": "é\\t\\u00e9", "2": ""}, "on": false }',
  '{"choice":{"item":{"choice":{"text":"b"},"list":[],"map":{}}},"other":[null,{"a":[1,"x"]},true],"\\u004eame":"c"}',
  '{"Name":"a","count":1,"Name":"b"}',
];

test.each(USUAL)("%s is read without JSON.parse of the whole", (json) => {
  expectAgreement(bytes(json));
  const parse = jest.spyOn(JSON, "parse");
  codec.decode(Item, bytes(json));
  expect(parse).not.toHaveBeenCalledWith(json);
  parse.mockRestore();
});

test.each([
  '{"Name":"a","Name":null}',
  '{"long":9007199254740993}',
  '{"when":1700000000.9999999999999999}',
  '{"choice":{"new":1}}',
  '{"choice":{"text":"a","item":{}}}',
  '{"count":01}',
  '{"count":1,}',
  '{"other":"\\x"}',
  '{"other":"\t"}',
  '{"Name":"a\\"}',
  "{} x",
  '\ufeff{"count":1}',
])("a short text gives what a long one does: %s", (json) => expectAgreement(bytes(json)));

fuzz({
  name: "short JSON, which agrees with long,",
  seeds: USUAL.map(bytes),
  accepts: (error) => error instanceof SerdeError,
  run(body) {
    expectAgreement(body);
    codec.decode(Item, body);
  },
});
