import { withArrows, withoutIdleMembers } from "./shrink.mjs";

test.each([
  ["function a(b) { return b; } a(1);", "var a = (b) => { return b; };\na(1);"],
  ["async function a() {}", "var a = async () => {};"],
])("%s becomes an arrow", (source, expected) => expect(withArrows(source)).toBe(expected));

test.each([
  "var table = { a };\nfunction a() {}",
  "a();\nfunction a() { b(); }\nfunction b() {}",
  "function a() { return this; }",
  "function* a() {}",
])("%j stays as it is", (source) => expect(withArrows(source)).toBe(source));

test("a class loses only the members that do nothing", () => {
  const rest = "b; c = 1; #used() {} constructor() { this.a = 1, this.c = 2; if (x) this.b = this.#used(); }";
  expect(withoutIdleMembers(`var A = class { a; #unused() {} ${rest} };`)).toBe(`var A = class { ${rest} };`);
});
