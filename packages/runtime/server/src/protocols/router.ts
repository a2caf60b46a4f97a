import type { ServerRequest } from "@swage/bindings";
import { decodeEscapes, parsePairs } from "../readers/pairs";

interface Entry<T> {
  readonly value: T;
  /** A digit for each segment, higher for a more specific one, so that patterns compare as the specification says. */
  readonly rank: string;
  /** The query parameters that must be there. An empty value stands for any. */
  readonly literals: readonly (readonly [name: string, value: string])[];
}

class Branch<T> {
  readonly literals = new Map<string, Branch<T>>();
  label: Branch<T> | undefined;
  greedy: Branch<T> | undefined;
  /** The most segments that can follow. */
  reach = 0;
  /** The pattern that ends here with no query, and those with one, by their first parameter. */
  plain: Entry<T> | undefined;
  queried: Map<string, Entry<T>[]> | undefined;
}

export interface Match<T> {
  readonly entry: Entry<T>;
  /** Decoded, in the pattern's order. */
  readonly labels: string[];
}

const isBetter = <T>(entry: Entry<T>, other: Entry<T> | undefined): boolean =>
  !other || entry.rank > other.rank || (entry.rank === other.rank && entry.literals.length > other.literals.length);

function entryAt<T>({ plain, queried }: Branch<T>, request: ServerRequest): Entry<T> | undefined {
  if (!queried) return plain;
  const { query } = request;
  const fits = ({ literals }: Entry<T>): boolean =>
    literals.every(([name, value]) => (value ? query.get(name)?.includes(value) : query.has(name)));
  let best = plain;
  for (const [name, values] of query) {
    for (const value of new Set(["", ...values])) {
      for (const entry of queried.get(`${name}=${value}`) ?? []) if (isBetter(entry, best) && fits(entry)) best = entry;
    }
  }
  return best;
}

/** Of equally specific patterns, the label takes the most. It keeps a slash at the end, which is part of a key such as `folder/`. */
function matchGreedy<T>(
  branch: Branch<T>,
  segments: readonly string[],
  from: number,
  request: ServerRequest,
): Match<T> | undefined {
  let best: Match<T> | undefined;
  let bestEnd = 0;
  const least = Math.max(from + (segments[from] === "" ? 2 : 1), segments.length - branch.reach - 1);
  for (let end = segments.length; end >= least; end--) {
    const match = matchFrom(branch, segments, end, request);
    if (match && isBetter(match.entry, best?.entry)) [best, bestEnd] = [match, end];
  }
  best?.labels.unshift(segments.slice(from, bestEnd).join("/"));
  return best;
}

function matchFrom<T>(
  branch: Branch<T>,
  segments: readonly string[],
  index: number,
  request: ServerRequest,
): Match<T> | undefined {
  const segment = segments[index];
  // A slash at the end is optional.
  if (segment === undefined || (segment === "" && index === segments.length - 1)) {
    const entry = entryAt(branch, request);
    return entry && { entry, labels: [] };
  }
  const literal = branch.literals.get(segment);
  const exact = literal && matchFrom(literal, segments, index + 1, request);
  if (exact) return exact;
  const labelled = branch.label && segment !== "" ? matchFrom(branch.label, segments, index + 1, request) : undefined;
  labelled?.labels.unshift(segment);
  return labelled ?? (branch.greedy && matchGreedy(branch.greedy, segments, index, request));
}

/** The segments of a path, each decoded once. */
export function segmentsOf(path: string): string[] {
  const segments: string[] = [];
  for (let start = 1, end = 0; start <= path.length; start = end + 1) {
    end = path.indexOf("/", start);
    if (end < 0) end = path.length;
    segments.push(decodeEscapes(path.slice(start, end), "the path"));
  }
  return segments;
}

/** A tree of URI patterns for each method. A match costs a look-up for each segment, however many patterns there are. */
export class Router<T> {
  readonly #roots = new Map<string, Branch<T>>();

  /** Returns the value that already has an equivalent pattern, if one does. That one stays. */
  add(method: string, uri: string, value: T): T | undefined {
    const [path, ...search] = uri.split("?");
    const segments = path.split("/").filter(Boolean);
    let branch = this.#roots.get(method) ?? new Branch<T>();
    this.#roots.set(method, branch);
    let rank = "";
    for (const [index, segment] of segments.entries()) {
      const isOpen = segments.slice(index).some((each) => each.endsWith("+}"));
      branch.reach = Math.max(branch.reach, isOpen ? Number.POSITIVE_INFINITY : segments.length - index);
      const kind = segment.endsWith("+}") ? "greedy" : segment.startsWith("{") ? "label" : undefined;
      const literal = decodeEscapes(segment, `the URI pattern ${uri}`);
      const next: Branch<T> = (kind ? branch[kind] : branch.literals.get(literal)) ?? new Branch();
      if (kind) branch[kind] = next;
      else branch.literals.set(literal, next);
      rank += kind === "greedy" ? 1 : kind ? 2 : 3;
      branch = next;
    }
    const literals = [...parsePairs(search.join("?"), `the URI pattern ${uri}`)]
      .map(([name, [text]]) => [name, text] as const)
      .sort();
    const entry = { value, rank, literals };
    if (literals.length === 0) {
      branch.plain ??= entry;
      return branch.plain === entry ? undefined : branch.plain.value;
    }
    const key = literals[0].join("=");
    branch.queried ??= new Map();
    const others = branch.queried.get(key) ?? [];
    branch.queried.set(key, [...others, entry]);
    return others.find((other) => `${other.literals}` === `${literals}`)?.value;
  }

  match(method: string, segments: readonly string[], request: ServerRequest): Match<T> | undefined {
    const root = this.#roots.get(method);
    return root && matchFrom(root, segments, 0, request);
  }

  /** The methods with which the request would have matched. */
  methodsFor(segments: readonly string[], request: ServerRequest): string[] {
    return [...this.#roots.keys()].filter((method) => this.match(method, segments, request));
  }
}
