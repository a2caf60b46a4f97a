import type { Provided } from "../options";

const REFRESH_AHEAD = 300_000;

/**
 * Keeps a provider's identity until five minutes before it expires, or half its life if that is shorter.
 * Calls share one refresh, and a failed refresh is passed over while the identity is still valid.
 */
export function cachedIdentity<T>(source: Provided<T>): () => T | Promise<T> {
  if (typeof source !== "function") return () => source;
  const provide = source as () => T | Promise<T>;
  let current: { identity: T; refreshAt: number; expiresAt: number } | undefined;
  let pending: Promise<T> | undefined;

  async function refresh(): Promise<T> {
    try {
      const identity = await provide();
      const { expiration } = (identity ?? {}) as { expiration?: Date };
      const expiresAt = expiration ? new Date(expiration).getTime() : Number.POSITIVE_INFINITY;
      current = { identity, expiresAt, refreshAt: expiresAt - Math.min(REFRESH_AHEAD, (expiresAt - Date.now()) / 2) };
      return identity;
    } catch (error) {
      if (current && Date.now() < current.expiresAt) return current.identity;
      throw error;
    }
  }

  return () => {
    if (current && Date.now() < current.refreshAt) return current.identity;
    pending ??= refresh().finally(() => {
      pending = undefined;
    });
    return pending;
  };
}
