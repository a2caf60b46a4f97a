import { constructStack } from "@smithy/core/client";
import { HttpRequest, HttpResponse } from "@smithy/core/protocols";
import { NodeHttpHandler } from "@smithy/node-http-handler";
import { createClient } from "swage";
import { seededRandom } from "../../test-support/fuzz";
import { failureOf, replying } from "../../test-support/in-memory";
import { serve } from "../../test-support/server";
import { shop } from "../../test-support/shop";

test("middleware written for the AWS SDK works unchanged", async () => {
  const requestHandler = replying({ headers: { "x-trace": "back" } });
  const client = createClient(shop, { endpoint: "http://shop.test", requestHandler });
  const seen = [];
  const plugin = {
    applyToStack(stack) {
      const addHeader = (next, context) => async (args) => {
        if (!HttpRequest.isInstance(args.request)) return next(args);
        const request = HttpRequest.clone(args.request);
        request.headers["x-command"] = context.commandName;
        const result = await next({ ...args, request });
        if (HttpResponse.isInstance(result.response))
          seen.push(result.response.headers["x-trace"], result.output.$metadata.httpStatusCode);
        return result;
      };
      stack.addRelativeTo(addHeader, {
        relation: "before",
        toMiddleware: "httpSigningMiddleware",
        name: "addHeader",
        override: true,
      });
    },
  };
  client.middlewareStack.use(plugin);
  await client.putItem({ id: "a" });
  expect([requestHandler.requests[0].headers["x-command"], seen]).toEqual(["PutItemCommand", ["back", 200]]);
});

test("random stacks run in the order that the AWS SDK's would", async () => {
  const random = seededRandom(7);
  const pick = (choices) => choices[random(choices.length)];
  for (let round = 0; round < 200; round++) {
    const ours = createClient(shop, { endpoint: "http://shop.test" }).middlewareStack;
    for (const line of ours.identify()) ours.remove(line.split(" ")[0]);
    const theirs = constructStack();
    const ran = [];
    for (let i = 0; i < 12; i++) {
      const name = `m${i}`;
      const middleware = (next) => (args) => {
        ran.push(name);
        return next(args);
      };
      const relative = i > 0 && random(2) && { relation: pick(["before", "after"]), toMiddleware: `m${random(i)}` };
      const absolute = {
        step: pick(["initialize", "serialize", "build", "finalizeRequest", "deserialize"]),
        priority: pick(["high", "normal", "low"]),
      };
      for (const stack of [ours, theirs]) {
        if (relative) stack.addRelativeTo(middleware, { name, ...relative });
        else stack.add(middleware, { name, ...absolute });
      }
    }
    for (const stack of [ours, theirs]) await stack.resolve(async () => ({}), {})({});
    expect(ran.slice(0, 12)).toEqual(ran.slice(12));
  }
});

test("@smithy/node-http-handler works as the requestHandler", async () => {
  const server = await serve((request, response) => {
    if (request.url === "/transfer") request.pipe(response);
    else if (request.url !== "/items/stall") response.end(JSON.stringify({ id: request.url }));
  });
  const client = createClient(shop, {
    endpoint: server.endpoint,
    requestHandler: new NodeHttpHandler(),
    maxAttempts: 1,
  });
  try {
    expect((await client.putItem({ id: "a b" })).id).toBe("/items/a%20b");
    async function* chunks() {
      yield "one ";
      yield Buffer.from("two");
    }
    for (const body of ["one two", new Blob(["one two"]), chunks(), chunks, new Blob(["one two"]).stream()]) {
      expect(await (await client.transfer({ body })).body.transformToString()).toBe("one two");
    }
    const broken = new Error("the source broke");
    async function* failing() {
      yield "half";
      throw broken;
    }
    expect(await failureOf(async () => (await client.transfer({ body: failing })).body.transformToString())).toBe(
      broken,
    );
    expect((await failureOf(client.putItem({ id: "stall" }, { timeouts: { attempt: 30 } }))).name).toBe("TimeoutError");
  } finally {
    client.destroy();
    await server.close();
  }
});
