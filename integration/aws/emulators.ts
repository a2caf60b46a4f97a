import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { credentials } from "../../test-support/server";

export interface RunningServer {
  /** Client options that suit both Swage and the AWS SDK. */
  readonly options: { endpoint: string; region: string; credentials: typeof credentials };
  close(): Promise<void>;
}

/**
 * Runs a server in a process of its own, which ends when its input does, and so never outlives the tests.
 * `source` is a module that listens on loopback and defines `port`. It may keep files in `folder`.
 */
async function start(source: string, identity = credentials, flags: string[] = []): Promise<RunningServer> {
  const folder = mkdtempSync(join(tmpdir(), "swage-server-"));
  const script = `const folder = ${JSON.stringify(folder)};
    ${source}
    process.stdin.on("end", () => process.exit()).resume();
    console.log(String(port));`;
  const child = spawn(process.execPath, [...flags, "--no-deprecation", "--input-type=module", "--eval", script], {
    cwd: resolve("integration"),
    stdio: ["pipe", "pipe", "inherit"],
  });
  const exited = once(child, "exit").finally(() => rmSync(folder, { recursive: true, force: true }));
  const [line] = await Promise.race([once(child.stdout, "data"), exited]);
  if (!Buffer.isBuffer(line)) throw new Error(`The server ended with ${line} before it listened`);
  return {
    options: { endpoint: `http://127.0.0.1:${Number(`${line}`)}`, region: "us-east-1", credentials: identity },
    async close() {
      child.stdin.end();
      await exited;
    },
  };
}

/** DynamoDB. A new table stays in CREATING for `createTableMs`. */
export function startDynalite(createTableMs = 0) {
  return start(`
    import dynalite from "dynalite";
    const server = dynalite({ createTableMs: ${createTableMs}, deleteTableMs: 0, updateTableMs: 0 });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    const { port } = server.address();`);
}

/** S3. Its continuation tokens use DES, which OpenSSL 3 has only in its legacy provider. */
export function startS3rver() {
  const source = `
    import S3rver from "s3rver";
    const { port } = await new S3rver({ address: "127.0.0.1", port: 0, silent: true, directory: folder }).run();`;
  return start(source, { accessKeyId: "S3RVER", secretAccessKey: "S3RVER" }, ["--openssl-legacy-provider"]);
}

/** SQS over JSON and SNS over awsQuery. `startFauxqs` itself would listen on every interface. */
export function startFauxqs() {
  return start(`
    import { buildApp } from "fauxqs";
    const { port } = new URL(await buildApp({ logger: false }).listen({ host: "127.0.0.1", port: 0 }));`);
}
