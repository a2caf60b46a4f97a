import { s } from "@swage/schema";
import { cborCodec } from "../src";

const Item = s.structure("t#Item", { ab: s.integer(), ac: s.integer(), u: s.union("t#U", { ab: s.integer() }) });
const read = (hex) => cborCodec().decode(Item, Buffer.from(hex, "hex"));

test.each([
  ["the shortest head", "626162"],
  ["a longer head", "78026162"],
  ["chunks", "7f61616162ff"],
])("a member's key may have %s", (_, key) => {
  expect(read(`a4${key}0162616302626164036175a1${key}04`)).toEqual({ ab: 1, ac: 2, u: { ab: 4 } });
});
