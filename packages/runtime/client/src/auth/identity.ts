import type { Call } from "../call";
import type { Provided } from "../options";

const REFRESH_AHEAD = 300_000;
/** How long other calls wait for a provider. It doubles each time that it runs out, since the provider may be slow. */
const PATIENCE = 3000;

interface Refresh<T> {
  readonly result: Promise<T>;
  readonly overdueAt: number;
}

/**
 * Keeps a provider's identity until five minutes before it expires, or half its life if that is shorter.
 * Calls share one refresh, until it is overdue or the attempt that began it has ended. One that fails or is overdue is
 * passed over while the identity is still valid.
 */
export function cachedIdentity<T>(source: Provided<T>): (call?: Call) => T | Promise<T> {
  if (typeof source !== "function") return () => source;
  const provide = source as () => T | Promise<T>;
  let current: { identity: T; refreshAt: number; expiresAt: number } | undefined;
  let pending: Refresh<T> | undefined;
  let patience = PATIENCE;
  const stillValid = (): typeof current => (current && Date.now() < current.expiresAt ? current : undefined);

  async function refresh(): Promise<T> {
    const before = current;
    try {
      const identity = await provide();
      const { expiration } = (identity ?? {}) as { expiration?: Date };
      const expiresAt = expiration ? new Date(expiration).getTime() : Number.POSITIVE_INFINITY;
      const refreshAt = expiresAt - Math.min(REFRESH_AHEAD, (expiresAt - Date.now()) / 2);
      // A late answer does not replace a newer one.
      if (current === before) current = { identity, expiresAt, refreshAt };
      patience = PATIENCE;
      return identity;
    } catch (error) {
      const valid = stillValid();
      if (valid) return valid.identity;
      throw error;
    }
  }

  function identityFor(call?: Call): T | Promise<T> {
    if (current && Date.now() < current.refreshAt) return current.identity;
    const begins = !pending;
    pending ??= { result: refresh(), overdueAt: Date.now() + patience };
    const awaited = pending;
    return new Promise((resolve, reject) => {
      const drop = (): void => {
        if (pending === awaited) pending = undefined;
      };
      const passOver = (): void => {
        if (pending === awaited) patience *= 2;
        drop();
        const valid = stillValid();
        if (valid) resolve(valid.identity);
        else if (!begins) resolve(identityFor(call));
      };
      const timer =
        begins && !stillValid() ? undefined : setTimeout(passOver, Math.max(0, awaited.overdueAt - Date.now()));
      call?.attempt.onEnd(() => {
        clearTimeout(timer);
        if (begins) drop();
      });
      awaited.result
        .finally(() => {
          clearTimeout(timer);
          drop();
        })
        .then(resolve, reject);
    });
  }

  return identityFor;
}
