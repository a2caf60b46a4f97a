import { randomUuid } from "../src/platform";

test("an idempotency token made off Node is a random UUID", () => {
  const tokens = new Set(Array.from({ length: 200 }, randomUuid));
  expect(tokens.size).toBe(200);
  for (const token of tokens) expect(token).toMatch(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/);
});
