// With the built package: where a browser's bundle runs other code than Node does, it must give the same.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { buildSync } from "esbuild";
import { generate } from "swage/codegen";
import { outputFolder } from "../generated/support";

const folder = outputFolder();

function printedBy(contents, platform) {
  const settings = { nodePaths: [resolve("integration/node_modules")], tsconfigRaw: {}, logLevel: "error" } as const;
  const stdin = { contents, resolveDir: resolve("integration") };
  const [{ text }] = buildSync({
    ...settings,
    stdin,
    platform,
    external: ["jmespath"],
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  }).outputFiles;
  return execFileSync(process.execPath, ["--input-type=module"], { input: text, encoding: "utf8", env: {} });
}

async function clientOf(name, protocol, { traits = "", members = "" } = {}) {
  const model = join(folder, `${name}.smithy`);
  writeFileSync(
    model,
    `$version: "2"
    namespace example.log
    @aws.protocols#${protocol} @swage.api#httpConstantRequestHeaders({ "X-Version": { value: "2" } })
    service Log { operations: [Put] }
    @idempotent @http(method: "PUT", uri: "/logs/{id}") ${traits}
    operation Put {
      input := { @required @httpLabel id: String, @httpQuery("at") at: Timestamp, times: Times, ${members} }
      output := { times: Times }
      errors: [Full]
    }
    @sensitive string Secret
    list Times { member: Time }
    @timestampFormat("http-date") timestamp Time
    @error("client") @httpError(409) structure Full { message: String }`,
  );
  return (await generate({ model, out: join(folder, name) })).file;
}

const protocolIn = (file) => /protocol: (\w+)/.exec(readFileSync(file, "utf8"))[1];

test.each([
  ["restJson1", "plainRestJson1"],
  ["awsJson1_0", "plainAwsJson1_0"],
  ["awsJson1_1", "plainAwsJson1_1"],
])("the plain twin of %s sends and reads what the whole protocol does on Node", async (protocol, twin) => {
  const file = await clientOf(protocol, protocol);
  const program = `import { createClient } from "swage";
    import { service } from ${JSON.stringify(file)};
    let statusCode = 200;
    async function handle({ method, path, query, headers, body }, { abortSignal }) {
      console.log(method, path, query, headers, new TextDecoder().decode(body), abortSignal.aborted);
      return { response: { statusCode, headers: { "x-amzn-errortype": "Full" }, body } };
    }
    const client = createClient(service, { endpoint: "http://127.0.0.1/v1", requestHandler: { handle } });
    for (const at of ["0001-02-03T04:05:06Z", "1969-12-31T23:59:59.05Z", "9999-12-31T00:00:00.999Z"].map((text) => new Date(text))) {
      console.log((await client.put({ id: "a b", at, times: [at] })).times);
    }
    statusCode = 409;
    await client.put({ id: "a" }).catch((error) => console.log(error.name));`;
  expect(protocolIn(file)).toBe(twin);
  const printed = printedBy(program, "browser");
  expect(printed).toMatch(/'x-version': '2'.*Sat, 03 Feb 0001 04:05:06 GMT.*Full\n$/s);
  expect(printed).toBe(printedBy(program, "node"));
});

test.each([
  ["a header", { members: '@httpHeader("x-a") a: String' }],
  ["a secret", { members: "a: Secret" }],
  ["a host prefix", { traits: '@endpoint(hostPrefix: "a.")' }],
  ["constant headers", { traits: '@swage.api#httpConstantRequestHeaders({ a: { value: "1" } })' }],
])("an operation with %s gets the whole protocol, and a twin refuses it", async (name, more) => {
  const file = await clientOf(name.replaceAll(" ", "-"), "restJson1", more);
  expect(protocolIn(file)).toBe("restJson1");
  const program = `import { createClient } from "swage";
    import { plainRestJson1 as protocol } from "swage/plain";
    import { service } from ${JSON.stringify(file)};
    const requestHandler = { handle: async () => console.log("sent") };
    await createClient(service, { endpoint: "http://127.0.0.1", protocol, requestHandler }).put({ id: "a" }).catch((error) => console.log(error.message));`;
  expect(printedBy(program, "browser")).toBe("Off Node, set the protocol option to send example.log#Put\n");
});
