import { NodeHttpHandler } from "@smithy/node-http-handler";
import { createClient } from "swage";
import { undiciHandler } from "swage/undici";
import { version } from "../../package.json";
import { serve } from "../../test-support/server";
import { shop } from "../../test-support/shop";
import { clientOf } from "./support";

const echoing = () => serve((request, response) => response.end(JSON.stringify({ id: request.headers["user-agent"] })));
const sentBy = async (client) => (await client.putItem({ id: "a" })).id;

test.each([
  ["node:http", {}],
  ["fetch", { fetch }],
  ["undici", { requestHandler: undiciHandler() }],
  ["the AWS SDK's handler", { requestHandler: new NodeHttpHandler() }],
])("over %s it is swage/VERSION, followed by the option", async (_, transport) => {
  expect(await sentBy(clientOf(await echoing(), transport))).toBe(`swage/${version}`);
  expect(await sentBy(clientOf(await echoing(), { ...transport, userAgent: "shop/2" }))).toBe(
    `swage/${version} shop/2`,
  );
});

test("middleware's own stays, in any case", async () => {
  const client = clientOf(await echoing());
  client.middlewareStack.add(
    (next) => (args) => {
      args.request.headers["User-Agent"] = "mine";
      return next(args);
    },
    { step: "build" },
  );
  expect(await sentBy(client)).toBe("mine");
});

test("the option cannot hold a line break", () => {
  expect(() => createClient(shop, { endpoint: "http://127.0.0.1", userAgent: "a\r\nb: c" })).toThrow(/"userAgent"/);
});
