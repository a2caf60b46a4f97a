import {
  at,
  atKey,
  atMember,
  atRoot,
  descend,
  type Fields,
  type Limits,
  lazy,
  planCache,
  planCompletion,
  SerdeError,
  setField,
} from "@swage/codec";
import { queryName } from "@swage/codec-query";
import { type AggregateSchema, elementOf, keyOf, type Member, membersOf, type Schema } from "@swage/schema";
import { expectOneVariant, UNKNOWN_VARIANT } from "./decoder";
import { textParser } from "./text";

/** The pairs whose keys start alike, each with the rest of its key: `a.b=1` is `b=1` within `a`, and `=1` within that. */
type Group = (readonly [rest: string, text: string])[];
type Reader = (group: Group, depth: number) => unknown;

interface Planner {
  readonly dialect: "aws" | "ec2";
  readonly limits: Limits;
  reader(member: Member): Reader;
}

/** Splits by the next step of each key. It goes only as deep as the model does, so a long key costs nothing. */
function childrenOf(group: Group): Map<string, Group> {
  const children = new Map<string, Group>();
  for (const [key, text] of group) {
    if (key === "" && text === "") continue;
    if (key === "") throw new SerdeError("expected members or items, got a value");
    const dot = key.indexOf(".");
    const [step, rest] = dot < 0 ? [key, ""] : [key.slice(0, dot), key.slice(dot + 1)];
    const child = children.get(step);
    if (child) child.push([rest, text]);
    else children.set(step, [[rest, text]]);
  }
  return children;
}

/** The items of a collection in the order of their numbers, which may have gaps: an empty structure has no pairs. */
function itemsOf(group: Group, wrapper: string | undefined): Group[] {
  const outer = childrenOf(group);
  if (wrapper !== undefined && outer.size > Number(outer.has(wrapper)))
    throw new SerdeError(`expected items under "${wrapper}"`);
  const items = [...(wrapper === undefined ? outer : childrenOf(outer.get(wrapper) ?? []))];
  if (items.some(([step]) => !/^[1-9]\d{0,8}$/.test(step)))
    throw new SerdeError("expected items to be numbered from 1");
  return items.sort(([a], [b]) => Number(a) - Number(b)).map(([, item]) => item);
}

function textOf(group: Group): string {
  if (group.length > 1 || group[0][0] !== "") throw new SerdeError("expected one value");
  return group[0][1];
}

function listReader(schema: Schema, planner: Planner, flattened = false): Reader {
  const wrapper = flattened || planner.dialect === "ec2" ? undefined : queryName(elementOf(schema), planner);
  const read = lazy(() => planner.reader(elementOf(schema)));
  return (group, depth) =>
    itemsOf(group, wrapper).map((item, index) => {
      try {
        return read()(item, descend(depth, planner.limits));
      } catch (error) {
        throw at(error, index);
      }
    });
}

function mapReader(schema: Schema, planner: Planner, flattened = false): Reader {
  const [keyName, valueName] = [queryName(keyOf(schema), planner), queryName(elementOf(schema), planner)];
  const read = lazy(() => planner.reader(elementOf(schema)));
  return (group, depth) => {
    const map: Fields = {};
    for (const entry of itemsOf(group, flattened ? undefined : "entry").map(childrenOf)) {
      const keyPairs = entry.get(keyName);
      if (!keyPairs) throw new SerdeError("a map entry has no key");
      const key = textOf(keyPairs);
      try {
        // A container that is empty has no pairs.
        const value = entry.get(valueName) ?? ("members" in elementOf(schema).target ? [] : undefined);
        if (!value) throw new SerdeError("a map entry has no value");
        setField(map, key, read()(value, descend(depth, planner.limits)));
      } catch (error) {
        throw atKey(error, schema, key);
      }
    }
    return map;
  };
}

function memberReader(member: Member, planner: Planner): Reader {
  const { traits, target } = member;
  const isFlattened = traits.xmlFlattened && (target.kind === "list" || target.kind === "map");
  return isFlattened ? PLANNERS[target.kind](target, planner, true) : planner.reader(member);
}

/** For a structure or a union. */
function membersReader(schema: Schema, planner: Planner): Reader {
  const fields = lazy(() =>
    membersOf(schema).map((member) => ({
      member,
      path: queryName(member, planner).split("."),
      read: memberReader(member, planner),
    })),
  );
  const complete = planCompletion(schema, false);
  return (group, depth) => {
    const inner = descend(depth, planner.limits);
    const children = childrenOf(group);
    const result: Fields = {};
    for (const { member, path, read } of fields()) {
      try {
        let child = children.get(path[0]);
        for (let i = 1; child && i < path.length; i++) child = childrenOf(child).get(path[i]);
        if (child) setField(result, member.name, read(child, inner));
      } catch (error) {
        throw atMember(error, member);
      }
    }
    if (schema.kind === "structure") complete?.(result);
    else if (children.size > Object.keys(result).length) throw new SerdeError(UNKNOWN_VARIANT);
    else expectOneVariant(result);
    return result;
  };
}

const PLANNERS = { list: listReader, map: mapReader, structure: membersReader, union: membersReader };

/** Plans the reading of awsQuery's and ec2Query's forms. */
export function formReader(
  dialect: Planner["dialect"],
  limits: Limits,
): (schema: AggregateSchema, pairs: ReadonlyMap<string, readonly string[]>) => Fields {
  const aggregates = planCache((schema: AggregateSchema): Reader => PLANNERS[schema.kind](schema, planner));
  const planner: Planner = {
    dialect,
    limits,
    reader(member) {
      if ("members" in member.target) return aggregates(member.target);
      const parse = textParser(member, "date-time", { limits });
      return (group) => parse(textOf(group));
    },
  };
  return (schema, pairs) => {
    try {
      const group = [...pairs].flatMap(([key, values]) => values.map((value) => [key, value] as const));
      return aggregates(schema)(group, 0) as Fields;
    } catch (error) {
      throw atRoot(error, schema);
    }
  };
}
