import { PRELUDE } from "@swage/model";
import type { MemberNode, ShapeNode, TraitNode } from "@swage/syntax";
import type { Project } from "../../project/project";
import type { SourceFile } from "../../project/source-file";
import { separatorAt } from "./action";

/** A file that is on its way to version 2, and what the steps need to know of it. */
export class Migration {
  /** Those that are whole. */
  readonly shapes: readonly { readonly id: string; readonly node: ShapeNode }[];
  /** Whether the file is version 1, was so earlier in the editor, or has what only version 1 allows. */
  readonly wasVersion1: boolean;
  /** The traits that `apply` statements give, as `holder trait`. */
  readonly #applied = new Set<string>();

  constructor(
    readonly project: Project,
    readonly file: SourceFile,
  ) {
    this.shapes = file.outline.declarations.flatMap(({ id, node }) => (node && !node.broken ? [{ id, node }] : []));
    for (const each of project.files) {
      // A file's own `apply X @box` goes in the first steps, and the shape is still boxed in the later ones.
      for (const { target, traits } of [...each.outline.applies, ...(each.former?.outline.applies ?? [])]) {
        const holder = target && project.resolve(each, target.text);
        for (const { name } of traits) if (name) this.#applied.add(`${holder} ${project.resolve(each, name.text)}`);
      }
    }
    const holders = [...file.outline.applies, ...this.shapes.flatMap(({ node }) => [node, ...membersOf(node)])];
    this.wasVersion1 =
      file.outline.version === 1 ||
      file.former !== undefined ||
      this.shapes.some(({ node }) => node.type === "set") ||
      holders.some((holder) => this.find(holder, "box"));
  }

  /** One of the prelude's traits, where it is written on a shape, a member or an `apply`. */
  find({ traits }: { readonly traits: readonly TraitNode[] }, trait: string, file = this.file): TraitNode | undefined {
    return traits.find(({ name }) => name && this.project.resolve(file, name.text) === `${PRELUDE}#${trait}`);
  }

  /** Whether the shape or member `id`, whose text is `node`, has the trait there or from an `apply`. */
  has(id: string, node: ShapeNode | MemberNode, trait: string, file = this.file): boolean {
    return this.find(node, trait, file) !== undefined || this.#applied.has(`${id} ${PRELUDE}#${trait}`);
  }

  /** `@name`, or the whole id where the file has another shape of that name. */
  spell(trait: string, file = this.file): string {
    const id = `${PRELUDE}#${trait}`;
    return `@${this.project.resolve(file, trait) === id ? trait : id}`;
  }

  /** The text that puts a trait before what is at `offset`. */
  traitBefore(offset: number, trait: string, body = ""): string {
    return this.spell(trait) + body + separatorAt(this.file, offset);
  }
}

export function membersOf({ body }: ShapeNode): readonly MemberNode[] {
  return body?.kind === "members" ? body.items : [];
}
