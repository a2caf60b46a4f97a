import { formatIdl } from "@swage/format";
import {
  asText,
  builtinShapes,
  formatJson,
  type MemberShape,
  nameOf,
  namespaceOf,
  PRELUDE,
  type Shape,
} from "@swage/model";
import { isEnumType } from "@swage/syntax";
import { SourceFile } from "./source-file";

const DOCUMENTATION = "smithy.api#documentation";
const files = /* @__PURE__ */ new Map<string, SourceFile>();

/** The built-in shapes of a namespace are data. This writes them as IDL, so that there is a definition to go to. */
export function builtinFile(namespace: string): SourceFile {
  const shapes = [...builtinShapes().values()].filter(({ id }) => namespaceOf(id) === namespace);
  const text = (): string =>
    formatIdl(
      `// Built into Swage. Changing this file has no effect.\n$version: "2"\nnamespace ${namespace}\n${shapes.map(printShape).join("\n")}`,
    );
  const file = files.get(namespace) ?? new SourceFile(`<built-in>!/${namespace}.smithy`, text());
  files.set(namespace, file);
  return file;
}

function printShape(shape: Shape): string {
  const members = "members" in shape ? [...shape.members.values()] : [];
  const printMember = (member: MemberShape): string =>
    printTraits(member) + (isEnumType(shape.type) ? member.name : `${member.name}: ${shorten(member.target, shape)}`);
  const body = members.length > 0 || shape.type === "structure" ? ` {\n${members.map(printMember).join("\n")}\n}` : "";
  return `${printTraits(shape)}${shape.type} ${nameOf(shape.id)}${body}`;
}

function printTraits(holder: Shape | MemberShape): string {
  const docs =
    asText(holder.traits.get(DOCUMENTATION)?.value)
      ?.split("\n")
      .map((line) => `/// ${line}\n`) ?? [];
  const traits = [...holder.traits]
    .filter(([id]) => id !== DOCUMENTATION)
    .map(
      ([id, { value }]) =>
        `@${shorten(id, holder)}(${formatJson(value)
          .trim()
          .replace(/^\{(.*)\}$/s, "$1")})\n`,
    );
  return [...docs, ...traits].join("");
}

function shorten(id: string, user: Shape | MemberShape): string {
  const local = `${namespaceOf(user.id)}#${nameOf(id)}`;
  return id === local || (namespaceOf(id) === PRELUDE && !builtinShapes().has(local)) ? nameOf(id) : id;
}
