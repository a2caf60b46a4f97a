import {
  asText,
  fieldOf,
  formatJson,
  type MemberShape,
  nameOf,
  namespaceOf,
  rootOf,
  type Shape,
  traitName,
  UNIT,
} from "@swage/model";
import type { Span } from "@swage/syntax";
import type { Project } from "../project/project";
import { fieldsOf } from "../project/sketch";
import type { SourceFile } from "../project/source-file";
import { occurrenceAt } from "./occurrences";

const DOCUMENTATION = "smithy.api#documentation";
const MOST_MEMBERS = 20;
const LONGEST_VALUE = 80;

export interface Hover extends Span {
  readonly markdown: string;
}

export function hover(project: Project, file: SourceFile, offset: number): Hover | undefined {
  const found = occurrenceAt(project, file, offset);
  const shape = found && project.shape(rootOf(found.id));
  if (!found || !shape) return undefined;
  const { id, start, end } = found;
  const name = id.split("$")[1];
  const member = project.member(id);
  const target = member?.target ?? fieldsOf(shape).get(name);
  if (name !== undefined && !target) return undefined;
  const code = member
    ? [...traitLines(member), signatureOf(member)]
    : target
      ? [`${name}: ${nameOf(target)}`]
      : outlineOf(shape);
  const docs = target
    ? (docsOf(member) ?? (target === UNIT ? undefined : docsOf(project.shape(target))))
    : docsOf(shape);
  const block = ["```smithy", `namespace ${namespaceOf(id)}`, "", ...code, "```"].join("\n");
  return { start, end, markdown: docs ? `${block}\n\n${docs}` : block };
}

export function docsOf(holder: Shape | MemberShape | undefined): string | undefined {
  return asText(holder?.traits.get(DOCUMENTATION)?.value);
}

function outlineOf(shape: Shape): string[] {
  const lines = "members" in shape ? [...shape.members.values()].map(signatureOf) : [];
  if (shape.type === "operation") {
    for (const role of ["input", "output"] as const)
      if (shape[role] !== UNIT) lines.push(`${role}: ${nameOf(shape[role])}`);
  }
  if (lines.length > MOST_MEMBERS)
    lines.splice(MOST_MEMBERS, lines.length, `// and ${lines.length - MOST_MEMBERS} more`);
  const head = `${shape.type} ${nameOf(shape.id)}`;
  return [
    ...traitLines(shape),
    ...(lines.length > 0 ? [`${head} {`, ...lines.map((line) => `    ${line}`), "}"] : [head]),
  ];
}

function signatureOf({ name, target }: MemberShape): string {
  return target === UNIT ? name : `${name}: ${nameOf(target)}`;
}

/** Of a trait's own definition, only where it may be used is shown. */
function traitLines({ traits }: Shape | MemberShape): string[] {
  return [...traits]
    .filter(([id]) => id !== DOCUMENTATION)
    .map(([id, { value }]) => {
      const selector = id === "smithy.api#trait" ? (fieldOf(value, "selector") ?? "*") : undefined;
      const json = formatJson(selector ? { selector } : value)
        .trim()
        .replace(/\n\s*/g, " ");
      const body = json.replace(/^\{ ?(.*?) ?\}$/, "$1").replace(/(^|, |\{ )"(\w+)":/g, "$1$2:");
      return traitName(id) + (body === "" ? "" : `(${body.length > LONGEST_VALUE && !selector ? "…" : body})`);
    });
}
