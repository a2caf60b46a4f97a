import type { DataShape, MemberShape, NodeObject, Shape } from "@swage/model";
import type { Notes, Reserved } from "./definitions";

const LAST_FIELD = 2 ** 29 - 1;

export function notesOf({ traits }: Shape | MemberShape): Notes {
  return {
    docs: traits.get("smithy.api#documentation")?.value as string | undefined,
    deprecated: traits.has("smithy.api#deprecated"),
  };
}

/** The names of an enum's values, in their order. An entry of the old `enum` trait may have only a value. */
export function enumMembersOf({ members, traits }: DataShape): (Notes & { name: string })[] {
  const entries = traits.get("smithy.api#enum")?.value as NodeObject[] | undefined;
  if (!entries) return [...members.values()].map((member) => ({ name: member.name, ...notesOf(member) }));
  return entries.map(({ name, value, documentation, deprecated }) => ({
    name: `${name ?? value}`.replace(/\W|^(?=\d|$)/g, "_"),
    docs: documentation as string | undefined,
    deprecated: deprecated === true,
  }));
}

interface Reservation {
  readonly name?: string;
  readonly number?: number;
  readonly range?: { readonly start: number; readonly end: number };
}

/** Compilers refuse overlaps, and a number or name that no field could have, so those are joined or left out. */
export function reservedIn({ traits }: DataShape): Reserved {
  const all = (traits.get("alloy.proto#protoReservedFields")?.value ?? []) as Reservation[];
  const stated = all.flatMap(
    ({ number, range }) => range ?? (number === undefined ? [] : { start: number, end: number }),
  );
  const ranges: [number, number][] = [];
  for (const range of stated.sort((a, b) => a.start - b.start)) {
    const [start, end] = [Math.max(range.start, 1), Math.min(range.end, LAST_FIELD)];
    const last = ranges.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else if (start <= end) ranges.push([start, end]);
  }
  const names = all.flatMap(({ name = "" }) => (/^[A-Za-z_]\w*$/.test(name) ? name : []));
  return { ranges, names: [...new Set(names)] };
}
