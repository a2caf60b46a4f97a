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
  const needs2 = (shapeId: string, location: SourceLocation, feature: string): void => {
    if (file.version === 1)
      report.error(location, `${feature} needs Smithy 2.0, and this file is version 1.0`, { shapeId });
  };
  const needs1 = (shapeId: string, location: SourceLocation, feature: string, instead: string): void => {
    if (file.version === 2) report.error(location, `Smithy 2.0 has no ${feature}: ${instead}`, { shapeId });
  };
  const advise = (shapeId: string, location: SourceLocation, message: string, id = "ModelDeprecation"): void =>
    report.warning(location, message, { id, shapeId, onLoad: undefined });
  for (const { id, type, location, links, members } of file.shapes) {
    if (type === "enum" || type === "intEnum") needs2(id, location, `an ${type} shape`);
    if (type === "set") needs1(id, location, "set shape", "use a list with @uniqueItems");
    if (file.version === 2) continue;
    if (type === "set") advise(id, location, "a set is deprecated: use a list with @uniqueItems");
    const property = links.find(({ property }) => property === "properties");
    // The IDL parser reports this itself, for an empty object too.
    if (property && !file.namespace) needs2(id, property.target.location, "a resource property");
    for (const { name, traits } of type === "union" ? members : []) {
      const box = traits.find(({ trait }) => trait.id === BOX);
      if (box) advise(`${id}$${name}`, box.trait.location, "@box has no effect in a union", "Union");
    }
  }
  for (const [holder, { trait }] of traitsIn(file)) {
    const { id, location } = trait;
    if (id === MIXIN || id === DEFAULT) needs2(holder, location, traitName(id));
    else if (id === BOX) needs1(holder, location, "@box", "a shape with no @default is optional");
    else if (id === "smithy.api#enum" && file.version === 2)
      advise(holder, location, "@enum is deprecated: use an enum shape");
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
