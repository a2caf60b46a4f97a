import type { ReadStream } from "node:fs";
import { ignore } from "../errors";

type FileStream = ReadStream & { readonly fd: number | null; readonly start?: number; readonly end?: number };

/** The number of bytes that an unread `fs.ReadStream` of a regular file will give. */
export function fileStreamLength(body: unknown): number | undefined {
  const fs = process.getBuiltinModule("node:fs");
  if (!(body instanceof fs.ReadStream) || body.readableDidRead || body.readableEncoding) return undefined;
  const { path, fd, start = 0, end = Number.POSITIVE_INFINITY } = body as FileStream;
  try {
    const stats = fd === null ? fs.statSync(path) : fs.fstatSync(fd);
    return stats.isFile() ? Math.max(0, Math.min(stats.size, end + 1) - start) : undefined;
  } catch {
    // The stream is about to fail in the same way. It keeps the error for its reader, who may not be listening yet.
    body.on("error", ignore);
    return undefined;
  }
}
