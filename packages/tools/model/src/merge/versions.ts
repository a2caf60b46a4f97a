import {
  DEFAULT,
  type MemberShape,
  MIXIN,
  type NodeValue,
  type Shape,
  type SourceLocation,
  traitName,
} from "@swage/shapes";
import type { Report } from "../report";
import type { ModelFile } from "../statements";
import { traitsIn } from "./traits";

const BOX = "smithy.api#box";

/** Reports the shapes and traits that belong to the other version of Smithy. */
export function checkVersion(file: ModelFile, report: Report): void {
  const needs2 = (location: SourceLocation, feature: string): void => {
    if (file.version === 1) report.error(location, `${feature} needs Smithy 2.0, and this file is version 1.0`);
  };
  const needs1 = (location: SourceLocation, feature: string, instead: string): void => {
    if (file.version === 2) report.error(location, `Smithy 2.0 has no ${feature}: ${instead}`);
  };
  for (const { type, location, links } of file.shapes) {
    if (type === "enum" || type === "intEnum") needs2(location, `an ${type} shape`);
    if (type === "set") needs1(location, "set shape", "use a list with @uniqueItems");
    const property = links.find(({ property }) => property === "properties");
    // The IDL parser reports this itself, for an empty object too.
    if (property && !file.namespace) needs2(property.target.location, "a resource property");
  }
  for (const [, { trait }] of traitsIn(file)) {
    if (trait.id === MIXIN || trait.id === DEFAULT) needs2(trait.location, traitName(trait.id));
    if (trait.id === BOX) needs1(trait.location, "@box", "a shape with no @default is optional");
  }
}

/** Gives the shapes of 1.0 files the defaults that they had by implication, in place of @box. */
export function upgrade(files: readonly ModelFile[], shapes: Map<string, Shape>): void {
  const ids = new Set(files.flatMap(({ version, shapes }) => (version === 1 ? shapes.map(({ id }) => id) : [])));
  const old = [...shapes.values()].filter((shape) => ids.has(shape.id));
  for (const shape of old)
    shapes.set(
      shape.id,
      withDefault(shape, shape.traits.has(BOX) || shape.type === "intEnum" ? undefined : zeroOf(shape)),
    );
  for (const { id } of old) {
    const shape = shapes.get(id);
    if (!shape || !("members" in shape)) continue;
    const members = new Map<string, MemberShape>();
    for (const [name, member] of shape.members) {
      const implied = shape.type === "structure" ? impliedDefault(member, shapes.get(member.target)) : undefined;
      members.set(name, withDefault(member, implied));
    }
    shapes.set(id, { ...shape, members });
  }
}

function zeroOf({ type }: Shape): NodeValue | undefined {
  if (type === "boolean") return false;
  return ["byte", "short", "integer", "long", "float", "double", "intEnum"].includes(type) ? 0 : undefined;
}

function impliedDefault({ traits }: MemberShape, target: Shape | undefined): NodeValue | undefined {
  if (traits.has(BOX)) return null;
  if (target?.type === "blob") {
    return target.traits.has("smithy.api#streaming") && !traits.has("smithy.api#required") ? "" : undefined;
  }
  const value = target?.traits.get(DEFAULT)?.value;
  return target && value === zeroOf(target) ? value : undefined;
}

function withDefault<Holder extends Shape | MemberShape>(holder: Holder, value: NodeValue | undefined): Holder {
  const traits = new Map(holder.traits);
  traits.delete(BOX);
  if (value !== undefined && !traits.has(DEFAULT)) traits.set(DEFAULT, { value, location: holder.location });
  return { ...holder, traits };
}
