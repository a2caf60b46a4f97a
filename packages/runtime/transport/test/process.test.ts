import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { overHttp1, overHttp2 } from "./support";

test.each([
  ["HTTP/1.1", overHttp1, undefined, "defaultTransport"],
  ["HTTP/2", overHttp2, "required", "defaultTransport"],
  ["undici", overHttp1, undefined, "undiciHandler"],
])("over %s, a process lives while it waits for a response, and exits when idle", async (_, over, http2, create) => {
  const { port } = await over((_, response) => setTimeout(() => response.end("ok"), 50));
  const script = `
    import { defaultTransport, streamingOutput } from "./packages/runtime/transport/src/index.ts";
    import { undiciHandler } from "./entries/undici.ts";
    const transport = ${create}();
    const request = { method: "GET", protocol: "http:", hostname: "127.0.0.1", port: ${port}, path: "/", headers: {} };
    for (const idleTimeout of [60000, undefined]) {
      const { response } = await transport.handle(request, { connectTimeout: 60000, idleTimeout, ...${JSON.stringify({ http2 })} });
      console.log(await streamingOutput(response.body).transformToString());
    }
    await transport.handle(request, { connectTimeout: 60000, idleTimeout: 60000, ...${JSON.stringify({ http2 })} });`;
  const args = ["--import", "tsx", "--input-type=module", "--eval", script];
  const { stdout } = await promisify(execFile)(process.execPath, args, { timeout: 20_000 });
  expect(stdout).toBe("ok\nok\n");
});
