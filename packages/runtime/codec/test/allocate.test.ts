import { allocate } from "@swage/codec";

test("arrays that share a pool do not overlap", () => {
  const arrays = Array.from({ length: 250 }, (_, index) => allocate((index * 37) % 1200).fill(index));
  expect(arrays.map((array) => array.length)).toEqual(arrays.map((_, index) => (index * 37) % 1200));
  expect(arrays.filter((array, index) => array.some((byte) => byte !== index))).toEqual([]);
});
