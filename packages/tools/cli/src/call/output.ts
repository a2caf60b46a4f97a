import { constants } from "node:fs";
import { access, stat, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { ServiceError } from "@swage/bindings";
import type { Fields } from "@swage/codec";
import { isEventStream, membersOf, type OperationSchema, redact, type Schema, type ServiceSchema } from "@swage/schema";
import { chunksOf } from "@swage/transport";
import { type Io, report, write } from "../terminal";
import { blobPayloadOf } from "./input";
import { formatJson } from "./json";

type Chunks = AsyncIterable<string | Uint8Array> | readonly string[];

/** Fails before the call is made, since it may not be safe to make again. */
export async function checkWritable(file: string): Promise<void> {
  const existing = await stat(file).catch(() => undefined);
  if (existing?.isDirectory()) throw new Error(`${file} is a folder, and --output needs a file`);
  await access(existing ? file : dirname(file), constants.W_OK).catch(({ message }: Error) => {
    throw new Error(`${file} cannot be written (${message})`);
  });
}

async function* eventLines(events: unknown, union: Schema): AsyncGenerator<string> {
  for await (const event of events as AsyncIterable<unknown>) yield `${formatJson(event, union, "")}\n`;
}

async function deliver(chunks: Chunks, file: string | undefined, io: Io): Promise<void> {
  if (file !== undefined) return writeFile(file, chunks);
  for await (const chunk of chunks) if (!(await write(io.stdout, chunk))) return;
}

/** Prints an output. Where a stream takes stdout, the members beside it go to stderr. */
export async function printOutput(schema: Schema, output: Fields, file: string | undefined, io: Io): Promise<void> {
  const { $metadata: _, ...members } = output;
  const stream = membersOf(schema).find(({ target }) => target.traits.streaming);
  const payload = stream ?? (file === undefined ? undefined : blobPayloadOf(schema));
  if (!payload) return deliver([`${formatJson(members, schema)}\n`], file, io);

  const { [payload.name]: body, ...others } = members;
  if (Object.keys(others).length > 0) {
    await write(file === undefined ? io.stderr : io.stdout, `${formatJson(others, schema)}\n`);
  }
  await deliver(isEventStream(payload.target) ? eventLines(body, payload.target) : chunksOf(body), file, io);
}

/** Reports a service's error with its status and data, but for what the model marks sensitive. */
export async function reportError(
  error: ServiceError,
  service: ServiceSchema,
  operation: OperationSchema,
  io: Io,
): Promise<void> {
  const { name, message, $metadata } = error;
  const events = membersOf(operation.output).flatMap(({ target }) => (isEventStream(target) ? membersOf(target) : []));
  const candidates = [...operation.errors, ...service.errors, ...events.map(({ target }) => target)];
  const schema = candidates.find((each) => "members" in each && ServiceError.is(error, each));
  // Without a schema, the client has hidden the data if it may be sensitive.
  const data = schema ? redact(schema, error.data) : { ...error }.data;
  const lines = [
    message === name ? name : `${name}: ${message}`,
    `HTTP status ${$metadata.httpStatusCode}${$metadata.requestId ? `, request id ${$metadata.requestId}` : ""}`,
    ...(Object.keys(data ?? {}).length > 0 ? [formatJson(data, schema)] : []),
  ];
  await report(io, lines.join("\n"));
}
