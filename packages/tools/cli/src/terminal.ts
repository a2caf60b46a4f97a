import type { Writable } from "node:stream";

/** The parts of `process` that the commands use. */
export interface Io {
  readonly stdin: AsyncIterable<Uint8Array | string>;
  readonly stdout: Writable;
  readonly stderr: Writable;
  readonly env: Readonly<Record<string, string | undefined>>;
}

/** Waits until the stream has taken the data. False where its reader has gone, as `head` does: that is no failure. */
export function write(stream: Writable, data: string | Uint8Array): Promise<boolean> {
  if (!stream.writable) return Promise.resolve(false);
  // The callback below gets the error, but it is also emitted.
  if (!stream.listeners("error").includes(ignore)) stream.on("error", ignore);
  return new Promise((resolve, reject) => {
    stream.write(data, (error?: NodeJS.ErrnoException | null) => {
      if (error && error.code !== "EPIPE") reject(error);
      else resolve(!error);
    });
  });
}

function ignore(): void {}

/** Writes a line to stderr. It may quote a server or a file, which must not send control codes to the terminal. */
export async function report({ stderr }: Io, text: string): Promise<void> {
  await write(stderr, `${text.replace(/(?![\t\n])\p{Cc}/gu, "\ufffd")}\n`);
}
