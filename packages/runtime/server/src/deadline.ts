import { refuse } from "./failures";
import { LONGEST_TIMER } from "./limits";
import type { Incoming } from "./request";

export interface Deadline {
  /** Settles as `work` does, or rejects when the deadline passes. */
  race<T>(work: T | Promise<T>): Promise<T>;
  clear(): void;
}

/** A caller that has set a deadline has left when it passes. */
export function deadlineOf(request: Incoming, millis: number): Deadline {
  const waiting = new Set<(reason: Error) => void>();
  let passed: Error | undefined;
  const timer = setTimeout(
    () => {
      passed = refuse(504, "DeadlineExceeded", "The caller's deadline has passed");
      for (const reject of waiting) reject(passed);
      request.leave(passed);
    },
    Math.min(millis, LONGEST_TIMER),
  );
  request.onLeave(() => clearTimeout(timer));
  return {
    race: (work) =>
      new Promise((resolve, reject) => {
        if (passed) reject(passed);
        waiting.add(reject);
        Promise.resolve(work)
          .then(resolve, reject)
          .finally(() => waiting.delete(reject));
      }),
    clear: () => clearTimeout(timer),
  };
}
