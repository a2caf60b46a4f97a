import type {
  AbsoluteLocation,
  DeserializeHandler,
  HandlerExecutionContext,
  HandlerOptions,
  InitializeHandler,
  MiddlewareStack,
  MiddlewareType,
  Pluggable,
  RelativeMiddlewareOptions,
} from "@smithy/types";
import { type Entry, inOrder, namesOf, PRIORITIES, placeOf, STEPS } from "./stack-order";

export type Stack = MiddlewareStack<object, object>;
type Middleware = MiddlewareType<object, object>;
type Link = (next: unknown, context: HandlerExecutionContext) => unknown;

const labelOf = (entry: Entry): string => entry.name ?? "anonymous";

/** The ecosystem's middleware stack. Its entries are replaced on each change, so `entries` identifies a state. */
export class OrderedStack implements Stack {
  #order: readonly Entry[] | undefined;
  #entries: readonly Entry[];
  #logs = false;

  constructor(entries: readonly Entry[] = []) {
    this.#entries = entries;
  }

  get entries(): readonly Entry[] {
    return this.#entries;
  }

  add(middleware: Middleware, options: HandlerOptions & AbsoluteLocation = {}): void {
    const { step = "initialize", priority = "normal" } = options;
    if (!STEPS.includes(step))
      throw new TypeError(`Unknown middleware step "${step}". The steps are ${STEPS.join(", ")}`);
    if (!PRIORITIES.includes(priority)) throw new TypeError(`Unknown middleware priority "${priority}"`);
    this.#insert({ ...options, middleware, step, priority });
  }

  addRelativeTo(middleware: Middleware, options: RelativeMiddlewareOptions): void {
    this.#insert({ ...options, middleware });
  }

  use(plugin: Pluggable<object, object>): void {
    plugin.applyToStack(this);
  }

  applyToStack = (stack: Stack): void => {
    for (const { middleware, ...options } of this.#entries) {
      if (options.toMiddleware === undefined) stack.add(middleware as never, options as never);
      else stack.addRelativeTo(middleware, options as RelativeMiddlewareOptions);
    }
  };

  clone(): OrderedStack {
    const copy = new OrderedStack(this.#entries);
    copy.#logs = this.#logs;
    return copy;
  }

  concat<Input extends object, Output extends object>(
    from: MiddlewareStack<Input, Output>,
  ): MiddlewareStack<Input, Output> {
    const joined = this.clone() as unknown as MiddlewareStack<Input, Output>;
    joined.use(from);
    return joined;
  }

  remove(toRemove: Middleware | string): boolean {
    return this.#drop((entry) => entry.middleware === toRemove || namesOf(entry).includes(toRemove as string));
  }

  removeByTag(tag: string): boolean {
    return this.#drop((entry) => entry.tags?.includes(tag) === true);
  }

  identify(): string[] {
    return inOrder(this.#entries).map((entry) => `${labelOf(entry)} - ${placeOf(entry)}`);
  }

  identifyOnResolve(toggle?: boolean): boolean {
    if (toggle !== undefined) {
      this.#logs = toggle;
      this.#set([...this.#entries]);
    }
    return this.#logs;
  }

  resolve<Input extends object, Output extends object>(
    handler: DeserializeHandler<Input, Output>,
    context: HandlerExecutionContext,
  ): InitializeHandler<Input, Output> {
    this.#order ??= inOrder(this.#entries);
    const order = this.#order;
    const lost = order.length < this.#entries.length && this.#entries.find((entry) => !order.includes(entry));
    if (lost) throw new TypeError(`The middleware ${labelOf(lost)} goes ${placeOf(lost)}, which is not in the stack`);
    if (this.#logs) console.log(this.identify());
    const outermost = order.reduceRight<unknown>((next, entry) => (entry.middleware as Link)(next, context), handler);
    return outermost as InitializeHandler<Input, Output>;
  }

  #insert(entry: Entry): void {
    const names = namesOf(entry);
    const clashes = (other: Entry): boolean => namesOf(other).some((name) => names.includes(name));
    const old = this.#entries.find(clashes);
    if (old && !entry.override)
      throw new TypeError(`Duplicate middleware name "${labelOf(entry)}": set override to replace it`);
    // A replacement keeps its place, so that replacing the signer does not move it past other middleware.
    const inPlace = old && placeOf(old) === placeOf(entry) && old.priority === entry.priority;
    const kept = this.#entries.flatMap((other) => (inPlace && other === old ? [entry] : clashes(other) ? [] : [other]));
    this.#set(inPlace ? kept : [...kept, entry]);
  }

  #drop(matches: (entry: Entry) => boolean): boolean {
    const found = this.#entries.some(matches);
    if (found) this.#set(this.#entries.filter((entry) => !matches(entry)));
    return found;
  }

  #set(entries: readonly Entry[]): void {
    this.#entries = entries;
    this.#order = undefined;
  }
}
