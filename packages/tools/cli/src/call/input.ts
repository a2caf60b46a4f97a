import { existsSync, openAsBlob } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import type { Fields } from "@swage/codec";
import { fromNode } from "@swage/dynamic";
import { decodeSource, ModelError, type NodeValue, parseJson } from "@swage/model";
import { type Member, membersOf, nameOf, type OperationSchema, type Schema } from "@swage/schema";
import { UsageError } from "../command";
import type { Io } from "../terminal";

/** The blob that is a message's whole body, if it has one. */
export function blobPayloadOf(message: Schema): Member | undefined {
  return membersOf(message).find(
    ({ target, traits }) => target.kind === "blob" && (target.traits.streaming || traits.httpPayload),
  );
}

function unreadable(file: string): (error: NodeJS.ErrnoException) => never {
  return ({ code, message }) => {
    throw new Error(code === "ENOENT" ? `There is no file ${file}` : `${file} cannot be read (${message})`);
  };
}

async function parseSource(source: string, io: Io): Promise<NodeValue> {
  if (/^\s*[{["]/.test(source)) return parseJson(source, "--input");
  const file = source.replace(/^(@|file:\/\/)/, "");
  if (file === "-") return parseJson(decodeSource(await buffer(io.stdin), "stdin"), "stdin");
  if (file === source && !existsSync(file)) throw new UsageError("--input must be a JSON object, @FILE or -");
  return parseJson(decodeSource(await readFile(file).catch(unreadable(file)), file), file);
}

/** An operation's input, from what `--input` takes. */
export async function readInput(operation: OperationSchema, source: string | undefined, io: Io): Promise<Fields> {
  try {
    return source === undefined ? {} : (fromNode(operation.input, await parseSource(source, io)) as Fields);
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    // Unlike a model's, a line of input may hold a secret.
    throw new ModelError(error.diagnostics.map(({ sourceLine: _, ...diagnostic }) => diagnostic));
  }
}

/** The input with a file as its payload. A streaming one is not read into memory. */
export async function withBody(operation: OperationSchema, input: Fields, file: string): Promise<Fields> {
  const member = blobPayloadOf(operation.input);
  if (!member) throw new UsageError(`${nameOf(operation)} has no blob payload for --body`);
  if (Object.hasOwn(input, member.name)) throw new UsageError(`${member.name} is given by both --input and --body`);
  const streams = member.target.traits.streaming && (await stat(file).catch(unreadable(file))).isFile();
  return { ...input, [member.name]: await (streams ? openAsBlob(file) : readFile(file)).catch(unreadable(file)) };
}
