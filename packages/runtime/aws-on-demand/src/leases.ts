/** A value that is good for a time. Times are as `Date.now()` gives them. */
export interface Lease<T> {
  readonly value: T;
  /** From then on, a use renews it in the background. */
  readonly renewAt: number;
  readonly expiresAt: number;
}

interface Entry<T> {
  lease?: Lease<T>;
  pending?: Promise<Lease<T>> | undefined;
}

/** Gets a lease. It is given the one before, even if that has expired. */
type Fetch<T> = (previous: Lease<T> | undefined) => Promise<Lease<T>>;

/** Leases by key, of which the least recently used gives way. Those who want the same one share a fetch. */
export class Leases<T> {
  readonly #entries = new Map<string, Entry<T>>();

  constructor(readonly capacity: number) {}

  /** The value, if one is in hand and has not expired. Begins a fetch where one is due. */
  peek(key: string, fetch: Fetch<T>): T | undefined {
    const { lease } = this.#use(key, fetch);
    return lease && Date.now() < lease.expiresAt ? lease.value : undefined;
  }

  async get(key: string, fetch: Fetch<T>): Promise<T> {
    const { lease, pending } = this.#use(key, fetch);
    return (lease && (!pending || Date.now() < lease.expiresAt) ? lease : await (pending as Promise<Lease<T>>)).value;
  }

  /** Forgets a value that was refused, unless another has taken its place. */
  evict(key: string, value: T): void {
    if (this.#entries.get(key)?.lease?.value === value) this.#entries.delete(key);
  }

  #use(key: string, fetch: Fetch<T>): Entry<T> {
    const entry = this.#entries.get(key) ?? {};
    this.#entries.delete(key);
    if (this.#entries.size >= this.capacity) this.#entries.delete(this.#entries.keys().next().value as string);
    this.#entries.set(key, entry);
    if (entry.pending || (entry.lease && Date.now() < entry.lease.renewAt)) return entry;
    entry.pending = fetch(entry.lease)
      .then((lease) => {
        entry.lease = lease;
        return lease;
      })
      .finally(() => {
        entry.pending = undefined;
      });
    // Only those who wait for it are told of a failure.
    entry.pending.catch(() => {});
    return entry;
  }
}
