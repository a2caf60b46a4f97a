export type Eventually<T> = T | Promise<T>;

/** Goes on at once where there is nothing to wait for, as on most calls. */
export function andThen<T, U>(value: Eventually<T>, next: (value: T) => Eventually<U>): Eventually<U> {
  return value instanceof Promise ? value.then(next) : next(value);
}
