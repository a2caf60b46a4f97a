import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { served } from "./support";

test.each([
  [1, "node:http"],
  [600, "node:http"],
  [1, "undici"],
  [600, "undici"],
])("1,500 calls at once to %i origins fit in 1,024 open files over %s", async (origins, over) => {
  const answer = (_, response) => setTimeout(() => response.end('{"id":"ok"}'), 100);
  const servers = await Promise.all(Array.from({ length: origins }, () => served(answer)));
  const script = `
    import { readdirSync } from "node:fs";
    import { createClient } from "./entries/index.ts";
    import { undiciHandler } from "./entries/undici.ts";
    import { shop } from "./test-support/shop.ts";
    const ports = ${JSON.stringify(servers.map(({ port }) => port))};
    const requestHandler = ${over === "undici"} ? undiciHandler() : undefined;
    const client = createClient(shop, { endpoint: "http://127.0.0.1", maxAttempts: 1, requestHandler });
    const toPort = (next) => (args) => next({ ...args, request: { ...args.request, port: ports[args.input.id % ports.length] } });
    client.middlewareStack.add(toPort, { step: "build" });
    const outputs = await Promise.all(Array.from({ length: 1500 }, (_, i) => client.putItem({ id: String(i) })));
    console.log(JSON.stringify([outputs.filter(({ id }) => id === "ok").length, readdirSync("/dev/fd").length]));`;
  const node = [process.execPath, "--import", "tsx", "--input-type=module", "--eval", script];
  const { stdout } = await promisify(execFile)("sh", ["-c", 'ulimit -n 1024 && exec "$@"', "sh", ...node]);
  const [answered, open] = JSON.parse(stdout);
  expect(answered).toBe(1500);
  expect(open).toBeLessThan(512);
});
