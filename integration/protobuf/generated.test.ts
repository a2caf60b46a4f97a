import { join, resolve } from "node:path";
import { buildSync } from "esbuild";
import { createClient } from "swage";
import { generate } from "swage/codegen";
import { serviceOf } from "swage/dynamic";
import { createServer } from "swage/server";
import { scratch } from "../../packages/tools/cli/test/support";
import { modelOf } from "./support";

const { folder } = scratch();
const model = modelOf(`@grpc service Vault { operations: [Open] }
  operation Open {
    input := { @internal debug: Boolean, key: Key, @protoNumType("SIGNED") turns: Long, door: Door }
    output := { seen: Document }
    errors: [Jammed]
  }
  @protoInlinedOneOf union Key { @internal master: String, pin: Integer }
  enum Door { @internal SECRET, FRONT }
  @error("client") @grpcError(code: "FAILED_PRECONDITION") structure Jammed { @grpcErrorMessage why: String }`);

test("a generated client speaks gRPC, and keeps its numbers without the internal members", async () => {
  const { file } = await generate({ model, out: join(folder, "vault"), omitInternal: true });
  const { service, Jammed } = require(file);
  const requestHandler = createServer(serviceOf(model), {
    open(seen) {
      if (seen.turns === 0) throw new Jammed({ message: "stuck" });
      if (seen.turns === 1) throw new Jammed({});
      return { seen };
    },
  });
  const client = createClient(service, { endpoint: "http://localhost", requestHandler });
  const input = { key: { pin: 7 }, turns: -2, door: "FRONT" };
  expect((await client.open(input)).seen).toEqual({ ...input, debug: false });
  const jammed = await client.open({}).catch((error) => error);
  expect(jammed).toBeInstanceOf(Jammed);
  expect(jammed).toMatchObject({ message: "stuck", data: { why: "stuck" } });
  await expect(client.open({ turns: 1 })).rejects.toMatchObject({ message: "Jammed", data: { why: "" } });
});

test.each(["browser", "node"] as const)("a bundle for %s has only the side of gRPC that it uses", (platform) => {
  const bundleOf = (protocol: string) => {
    const contents = `import { createClient } from "swage"; import { ${protocol} } from "swage/protocols";
      createClient(globalThis.service, { protocol: ${protocol} });`;
    const stdin = { contents, resolveDir: resolve("integration") };
    return buildSync({ stdin, platform, tsconfigRaw: {}, bundle: true, minify: true, write: false, logLevel: "error" })
      .outputFiles[0].text;
  };
  expect(bundleOf("restJson1")).not.toMatch(/grpc|protobuf/i);
  const client = bundleOf("grpc");
  expect(client).toContain("grpc-timeout");
  expect(client).not.toContain("grpc-web-text");
});
