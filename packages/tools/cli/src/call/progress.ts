import type { CallOptions, Progress } from "@swage/client";
import type { Io } from "../terminal";

/** A transfer that ends sooner shows nothing. */
const DELAY_MILLIS = 500;
const FRAME_MILLIS = 100;
const WIDTH = 24;
const CLEAR_LINE = "\r\x1b[K";

function formatBytes(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  return `${(bytes / 1000 ** power).toFixed(power === 0 ? 0 : 1)} ${["B", "kB", "MB", "GB", "TB"][power]}`;
}

function formatProgress(verb: string, { loaded, total }: Progress, millis: number): string {
  const rate = `${formatBytes((loaded / millis) * 1000)}/s`;
  if (!total) return `${verb} ${formatBytes(loaded)}, ${rate}`;
  const bar = "#".repeat(Math.floor((loaded / total) * WIDTH)).padEnd(WIDTH, "-");
  return `${verb} [${bar}] ${Math.floor((loaded / total) * 100)}% of ${formatBytes(total)}, ${rate}`;
}

export interface ProgressBar {
  readonly options: CallOptions;
  /** Takes the bar off the screen. It comes back if the transfer goes on. */
  clear(): void;
}

/** A bar on stderr, if that is a terminal. A download that is being printed to the terminal gets none. */
export function progressBar({ stderr, env }: Io, printsDownload: boolean): ProgressBar {
  const { isTTY, columns } = stderr as Partial<NodeJS.WriteStream>;
  let shown = false;

  function listener(verb: string): (progress: Progress) => void {
    let started = 0;
    let due = 0;
    return (progress) => {
      const now = performance.now();
      if (progress.loaded === 0) [started, due] = [now, now + DELAY_MILLIS];
      if (now < due) return;
      due = now + FRAME_MILLIS;
      shown = true;
      stderr.write(CLEAR_LINE + formatProgress(verb, progress, now - started).slice(0, (columns || 80) - 1));
    };
  }

  const listeners = {
    onUploadProgress: listener("Sending"),
    onDownloadProgress: printsDownload ? undefined : listener("Receiving"),
  };
  return {
    options: isTTY && env.TERM !== "dumb" ? listeners : {},
    clear() {
      if (shown) stderr.write(CLEAR_LINE);
      shown = false;
    },
  };
}
