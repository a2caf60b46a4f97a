/**
 * A set of short-lived things. In a long-lived `Set`, they would stay reachable from its outgrown tables until a full
 * collection, which slows every request.
 */
export class Roster<T> {
  readonly #slots: (T | undefined)[] = [];
  readonly #free: number[] = [];

  /** Returns the slot to give to `remove`. */
  add(item: T): number {
    const slot = this.#free.pop() ?? this.#slots.length;
    this.#slots[slot] = item;
    return slot;
  }

  remove(slot: number): void {
    this.#slots[slot] = undefined;
    this.#free.push(slot);
  }

  list(): T[] {
    return this.#slots.filter((item) => item !== undefined);
  }
}
