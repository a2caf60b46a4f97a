import { malformed } from "../failures";

/** gzip packs up to a thousand bytes into one, and some platforms inflate all that they are given at once. */
const SLICE_BYTES = 4096;

export async function* gunzip(body: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new DecompressionStream("gzip");
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  let fault: { error: unknown } | undefined;

  async function feed(): Promise<void> {
    const ignore = (): void => {};
    let open = true;
    try {
      for await (const chunk of body) {
        for (let at = 0; open && at < chunk.length; at += SLICE_BYTES) {
          await writer.write(chunk.slice(at, at + SLICE_BYTES)).catch(() => {
            open = false;
          });
        }
        if (!open) return;
      }
      await writer.close().catch(ignore);
    } catch (error) {
      fault = { error };
      reader.cancel().catch(ignore);
    }
  }

  const fed = feed();
  try {
    for (let read = await reader.read(); !read.done; read = await reader.read()) yield read.value;
  } catch {
    throw fault ? fault.error : malformed("The body is not valid gzip");
  } finally {
    reader.cancel().catch(() => {});
  }
  // The checksums of the compressed bytes are verified at their end.
  await fed;
  if (fault) throw fault.error;
}
