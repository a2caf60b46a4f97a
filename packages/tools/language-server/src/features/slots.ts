import type { MemberShape, Shape, Trait } from "@swage/model";
import { keyText, type SyntaxNode } from "@swage/syntax";
import type { Project } from "../project/project";
import type { SourceFile } from "../project/source-file";

/** Where a value stands in a trait or a default: the shape that it must have, and the member that leads there. */
export interface Slot {
  readonly shape: Shape;
  readonly member?: MemberShape;
}

/** The id of the innermost shape or member that `path` leads through, or of the one that an `apply` names. */
export function holderOf(project: Project, file: SourceFile, path: readonly SyntaxNode[]): string | undefined {
  const [statement] = path;
  if (statement?.kind === "apply") return statement.target && project.resolve(file, statement.target.text);
  const shape = path.findLast(({ kind }) => kind === "shape");
  const id = shape && file.outline.idOf.get(shape);
  const name = path.find((node) => node.kind === "member")?.name?.text;
  return id && name ? `${id}$${name}` : id;
}

/** The slot of the value that `path` ends in. */
export function slotOf(project: Project, file: SourceFile, path: readonly SyntaxNode[]): Slot | undefined {
  let slot: Slot | undefined;
  for (const node of path.slice(0, -1)) {
    const trait = node.kind === "trait" && node.name ? project.resolve(file, node.name.text) : undefined;
    if (node.kind === "assignment" || trait === "smithy.api#default") {
      const holder = holderOf(project, file, path) ?? "";
      const shape = project.shape(project.member(holder)?.target ?? holder);
      slot = shape && { shape };
    } else if (trait) {
      const shape = project.shape(trait);
      slot = shape && { shape };
    } else if (node.kind === "array") slot = slotIn(project, slot, "member");
    else if (node.kind === "entry")
      slot = slotIn(project, slot, slot?.shape.type === "map" ? "value" : keyText(node.key));
  }
  return slot;
}

export function slotIn(project: Project, outer: Slot | undefined, name: string): Slot | undefined {
  const member = outer && "members" in outer.shape ? outer.shape.members.get(name) : undefined;
  const shape = member && project.shape(member.target);
  return shape && { shape, member };
}

/** The @idRef that makes a string in this slot a shape id. */
export function idRefOf(slot: Slot | undefined): Trait | undefined {
  return slot?.member?.traits.get("smithy.api#idRef") ?? slot?.shape.traits.get("smithy.api#idRef");
}
