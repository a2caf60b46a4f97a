/**
 * Memoises a planner by the identity of its schema.
 * A planner must not plan its members eagerly, or recursive schemas would never finish: see `lazy`.
 */
export function planCache<Key extends object, Plan>(plan: (key: Key) => Plan): (key: Key) => Plan {
  const plans = new WeakMap<Key, Plan>();
  return (key) => {
    let found = plans.get(key);
    if (found === undefined) {
      found = plan(key);
      plans.set(key, found);
    }
    return found;
  };
}

/** Computes a value on first use. Planners wrap their members in this, so only shapes that are met get planned. */
export function lazy<T>(compute: () => T): () => T {
  let value: T | undefined;
  return () => {
    value ??= compute();
    return value;
  };
}

/** One instance per distinct options, so that `jsonCodec().encode(…)` in a loop plans only once. */
export function sharedByOptions<Options extends object, T>(create: (options: Options) => T): (options: Options) => T {
  const instances = new Map<string, T>();
  return (options) => {
    const key = JSON.stringify(options);
    let instance = instances.get(key);
    if (instance === undefined) {
      instance = create(options);
      instances.set(key, instance);
    }
    return instance;
  };
}
