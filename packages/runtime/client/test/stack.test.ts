import { createClient } from "@swage/client";
import { replying } from "../../../../test-support/in-memory";
import { shop } from "../../../../test-support/shop";

const clientOf = (...replies) =>
  createClient(shop, { endpoint: "http://shop.test", requestHandler: replying(...replies) });
const passing = (next) => next;
const names = (stack) => stack.identify().map((line) => line.split(" ")[0]);

test("middleware runs by step, priority and relative placement", async () => {
  const client = clientOf();
  const seen = [];
  const note = (name) => (next) => async (args) => {
    seen.push(`${name}${args.request ? "+request" : ""}`);
    const result = await next(args);
    seen.push(`/${name}${result.output ? "+output" : ""}`);
    return result;
  };
  const stack = client.middlewareStack;
  stack.add(note("inner"), { step: "deserialize" });
  stack.addRelativeTo(note("after"), { relation: "after", toMiddleware: "low" });
  stack.add(note("low"), { step: "build", priority: "low", name: "low" });
  stack.use({ applyToStack: (target) => target.add(note("high"), { step: "build", priority: "high" }) });
  stack.add(note("first"));
  await client.putItem({ id: "a" });
  expect(seen.join(" ")).toBe(
    "first high+request low+request after+request inner+request /inner /after+output /low+output /high+output /first+output",
  );
});

test("a stack is resolved for each call, as it then stands", async () => {
  const client = clientOf();
  const resolved = jest.fn(passing);
  client.middlewareStack.add(resolved);
  for (let i = 0; i < 5; i++) await client.putItem({ id: "a" });
  expect(resolved).toHaveBeenCalledTimes(5);
  client.middlewareStack.add(() => async () => ({ output: { id: "cached" } }));
  expect(await client.putItem({ id: "a" })).toEqual({ id: "cached" });
  expect(resolved.mock.calls[1][1]).toMatchObject({ clientName: "ShopClient", commandName: "PutItemCommand" });
});

test("state on the context belongs to one call", async () => {
  const client = clientOf();
  const seen = [];
  client.middlewareStack.add((next, context) => async (args) => {
    const before = context.mine;
    context.mine = args.input.id;
    const result = await next(args);
    seen.push([before, context.mine]);
    return result;
  });
  await Promise.all([client.putItem({ id: "a" }), client.putItem({ id: "b" })]);
  await client.putItem({ id: "c" });
  expect(seen).toEqual([
    [undefined, "a"],
    [undefined, "b"],
    [undefined, "c"],
  ]);
});

test("no call sees a symbol, a logger or a map entry that another left under its context", async () => {
  const logger = { info() {} };
  const client = createClient(shop, { endpoint: "http://shop.test", requestHandler: replying({}), logger });
  const [user, users, seen] = [Symbol("user"), new WeakMap(), []];
  client.middlewareStack.add((next, context) => (args) => {
    const inner = context.__smithy_context;
    seen.push([context[user], users.get(context), users.get(inner), context.logger, inner.operation]);
    context[user] = args.input.id;
    context.logger = { user: args.input.id };
    inner.operation = "changed";
    users.set(context, args.input.id).set(inner, args.input.id);
    return next(args);
  });
  for (const id of ["ann", "bob"]) await client.putItem({ id });
  expect(seen).toEqual(Array(2).fill([undefined, undefined, undefined, logger, "PutItem"]));
});

test("middleware may build new arguments", async () => {
  const client = clientOf((request) => ({ body: JSON.stringify({ id: request.path }) }));
  client.middlewareStack.add((next) => () => next({ input: { id: "other" } }));
  expect((await client.putItem({ id: "a" })).id).toBe("/items/other");
});

test("entries are removed, overridden, cloned and joined", () => {
  const stack = clientOf().middlewareStack;
  const builtIn = names(stack);
  stack.add(passing, { name: "a", tags: ["mine"] });
  expect(() => stack.add(passing, { name: "a" })).toThrow('Duplicate middleware name "a"');
  stack.add(passing, { name: "b", aliases: ["a"], step: "deserialize", override: true, tags: ["mine"] });
  const copy = stack.clone();
  expect([stack.removeByTag("mine"), stack.removeByTag("mine"), stack.remove("nothing")]).toEqual([true, false, false]);
  expect(names(stack)).toEqual(builtIn);
  for (const name of builtIn) copy.remove(name);
  expect(names(stack.concat(copy))).toEqual([...builtIn, "b"]);
});

test("a missing anchor and an unknown step are named", async () => {
  const client = clientOf();
  expect(() => client.middlewareStack.add(passing, { step: "finalize" })).toThrow('Unknown middleware step "finalize"');
  client.middlewareStack.addRelativeTo(passing, { name: "mine", relation: "before", toMiddleware: "absent" });
  await expect(client.putItem({ id: "a" })).rejects.toThrow(
    "The middleware mine goes before absent, which is not in the stack",
  );
});
