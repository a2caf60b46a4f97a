import { s } from "@swage/schema";

/** A structure with a member of every kind that all codecs carry, for fuzzers to start from. */
export const everything = s.structure("example#Everything", () => ({
  id: s.member(s.integer(), { xmlAttribute: true }),
  text: s.string(),
  flag: s.boolean(),
  long: s.long(),
  double: s.double(),
  big: s.bigInteger(),
  decimal: s.bigDecimal(),
  at: s.timestamp(),
  data: s.blob(),
  list: s.list("example#List", s.float()),
  flat: s.member(s.list("example#Flat", everything), { xmlFlattened: true }),
  map: s.map("example#Map", { value: s.string() }, { sparse: true }),
  choice: s.union("example#Choice", { none: s.unit(), more: everything }),
}));

export const everythingValue = {
  id: 300,
  text: "<é😀>",
  flag: true,
  long: -(2n ** 63n),
  double: 0.1,
  big: 2n ** 70n,
  decimal: "-123456789012345678901234.50",
  at: new Date(1_600_000_000_500),
  data: Uint8Array.of(0, 255),
  list: [1.5, Number.NaN],
  flat: [{ choice: { none: {} } }, { text: "" }],
  map: { a: "b", c: null },
  choice: { more: { long: 70_000 } },
};
