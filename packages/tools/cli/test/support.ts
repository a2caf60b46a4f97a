import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Readable, Writable } from "node:stream";
import { main } from "../src";

export const MODEL = resolve("packages/tools/cli/test/depot.smithy");

/** A folder that is removed after the suite, and a function that saves files in it. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "swage cli "));
  afterAll(() => rmSync(folder, { recursive: true }));
  function save(name: string, content: string | Uint8Array) {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  }
  return { folder, save };
}

interface Setting {
  stdin?: Uint8Array;
  env?: Record<string, string>;
  /** Whether stderr is a terminal. */
  isTTY?: boolean;
  /** Called with each write to stdout. An error that it returns fails the write. */
  onOutput?: (text: string) => Error | undefined;
}

/** Runs the command in this process. */
export async function swage(argv: string[], { stdin, env = {}, isTTY, onOutput }: Setting = {}) {
  const sink = (chunks: Buffer[], listener?: Setting["onOutput"]) =>
    new Writable({
      write(chunk, _, done) {
        chunks.push(chunk);
        done(listener?.(`${chunk}`));
      },
    });
  const [out, err]: Buffer[][] = [[], []];
  const io = {
    stdin: Readable.from(stdin ? [stdin] : []),
    stdout: sink(out, onOutput),
    stderr: Object.assign(sink(err), { isTTY }),
    env,
  };
  const code = await main(argv, io, "1.2.3");
  return { code, stdout: `${Buffer.concat(out)}`, stderr: `${Buffer.concat(err)}` };
}
