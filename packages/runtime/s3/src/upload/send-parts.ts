import type { Fields } from "@swage/codec";
import type { Part, PartReader } from "./parts";

/** A part that has all been sent may still be stored after it is cut off, and so after its upload is removed. */
const GRACE = 1000;

interface Sending {
  readonly reader: PartReader;
  readonly first: Part;
  readonly queueSize: number;
  /** Aborts with the upload's first failure. */
  readonly stop: AbortController;
  /** Gives the part's entry in the list of parts. */
  send(part: Part, signal: AbortSignal): Promise<Fields>;
}

/** Sends all parts, reading the next while the others are on their way. It settles only once none is. */
export async function sendParts({ reader, first, queueSize, stop, send }: Sending): Promise<Fields[]> {
  const entries: Fields[] = [];
  const running = new Set<Promise<void>>();
  const cut = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const windDown = (): void => {
    timer = setTimeout(() => cut.abort(), GRACE);
  };
  stop.signal.addEventListener("abort", windDown);

  function start(part: Part): void {
    const { number } = part;
    const task = send(part, cut.signal)
      .then((entry) => {
        entries[number - 1] = entry;
      })
      .catch((error) => stop.abort(error))
      .finally(() => running.delete(task));
    running.add(task);
  }

  try {
    for (let part: Part | undefined = first; part; part = await reader.next()) {
      while (running.size >= queueSize) await Promise.race(running);
      if (stop.signal.aborted) break;
      start(part);
    }
  } catch (error) {
    stop.abort(error);
  }
  await Promise.all(running);
  stop.signal.removeEventListener("abort", windDown);
  clearTimeout(timer);
  stop.signal.throwIfAborted();
  return entries;
}
