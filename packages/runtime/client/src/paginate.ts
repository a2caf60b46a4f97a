import { type Fields, isFields } from "@swage/codec";
import { memberOf, nameOf, type OperationSchema, type OutputOf } from "@swage/schema";
import type { BaseClient, CallArguments, Output, Send } from "./client-type";
import { plainInput } from "./input";
import type { CallOptions } from "./options";

type At<T, Path> = Path extends `${infer Head}.${infer Rest}`
  ? At<At<T, Head>, Rest>
  : Path extends keyof T
    ? NonNullable<T[Path]>
    : unknown;
type ItemIn<T> = T extends readonly (infer Item)[]
  ? Item
  : T extends Record<string, infer Value>
    ? [string, Value]
    : unknown;
type ItemsPath<Traits, Otherwise> = Traits extends { paginated: { items: infer Path } } ? Path : Otherwise;
type ItemOf<Op extends OperationSchema, C extends BaseClient> = ItemIn<
  At<OutputOf<Op>, ItemsPath<Op["traits"], ItemsPath<C["$service"]["traits"], undefined>>>
>;

export interface PaginateOptions extends CallOptions {
  /** Sets the operation's page size member. */
  readonly pageSize?: number | undefined;
  /** Whether to stop when a page gives the token that asked for it. Default true; false follows a tail for ever. */
  readonly stopOnSameToken?: boolean | undefined;
}

/** Iterates over pages. Each iteration starts from the first. */
export interface Paginator<Page, Item> extends AsyncIterable<Page> {
  /** The items of all pages: a list's elements, or a map's `[key, value]` entries. */
  items(): AsyncIterable<Item>;
}

/** The member by which S3 marks its last page, which may still have a token. */
const MORE = "IsTruncated";

function valueAt(page: unknown, path: string): unknown {
  return path.split(".").reduce((value, name) => (value as Fields | undefined)?.[name], page);
}

/** A token may be a map of attribute values, as DynamoDB's is, so tokens are compared by content. */
function fingerprint(token: unknown): string {
  return JSON.stringify(token, (_, value) => {
    if (typeof value === "bigint") return `${value}`;
    return isFields(value) ? Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)) : value;
  });
}

/** An empty token is none. */
function tokenAt(page: unknown, path: string): unknown {
  const token = valueAt(page, path);
  return /^(null|""|\[\])$/.test(fingerprint(token)) ? undefined : token;
}

/** Calls a `@paginated` operation until it gives no token, or the one that it was called with. */
export function paginate<C extends BaseClient, Op extends OperationSchema>(
  client: C,
  operation: Op,
  ...[input, options = {}]: CallArguments<Op, PaginateOptions>
): Paginator<Output<Op>, ItemOf<Op, C>> {
  const { pageSize, stopOnSameToken = true, ...callOptions } = options;
  const settings = { ...client.$service.traits.paginated, ...operation.traits.paginated };
  const { inputToken, outputToken } = settings;
  const tokens = Object.entries(settings.tokens ?? (inputToken && outputToken ? { [inputToken]: outputToken } : {}));
  const lacks = (what: string): TypeError =>
    new TypeError(`${nameOf(operation)} has no ${what} in its paginated trait`);
  if (!operation.traits.paginated) throw new TypeError(`${nameOf(operation)} is not paginated`);
  if (tokens.length === 0) throw lacks("inputToken and outputToken");
  if (pageSize !== undefined && !settings.pageSize) throw lacks("pageSize");
  // Elsewhere, a false that was filled in for an absent member would lose pages.
  const { required, default: fallback } = memberOf(operation.output, MORE)?.traits ?? {};
  const marksEnd = tokens.length > 1 || client.$service.traits.sdkId === "S3" || (!required && fallback === undefined);
  const first: Fields = {
    ...plainInput(operation.input, input ?? {}),
    ...(pageSize !== undefined && { [settings.pageSize as string]: pageSize }),
  };

  async function* pages(): AsyncGenerator<Output<Op>> {
    let previous = fingerprint(tokens.map(([name]) => first[name]));
    for (let request = first; ; ) {
      const page = await (client.send as Send)(operation, request, callOptions);
      const values = tokens.map(([, path]) => tokenAt(page, path));
      const print = fingerprint(values);
      const isLast = values.every((value) => value === undefined) || (marksEnd && valueAt(page, MORE) === false);
      yield page as Output<Op>;
      if (isLast || (stopOnSameToken && print === previous)) return;
      previous = print;
      request = { ...first, ...Object.fromEntries(tokens.map(([name], index) => [name, values[index]])) };
    }
  }

  async function* items(path: string): AsyncGenerator<unknown> {
    for await (const page of pages()) {
      const found = valueAt(page, path) ?? [];
      yield* Array.isArray(found) ? found : Object.entries(found);
    }
  }

  return {
    [Symbol.asyncIterator]: pages,
    items() {
      if (!settings.items) throw lacks("items");
      return items(settings.items) as AsyncIterable<ItemOf<Op, C>>;
    },
  };
}
