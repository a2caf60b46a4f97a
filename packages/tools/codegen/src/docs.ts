import type { NodeObject, Trait } from "@swage/model";
import { markdownLines } from "./html";
import { LINE_WIDTH } from "./literals";

/** Compilers, bundlers and test runners look for these anywhere in a comment, so a backslash does not disarm them. */
const DIRECTIVE = /[@#](?=ts-|internal|license|preserve|jsx|jest-|__|\s?source\w*URL)/g;

function disarm(line: string): string {
  return line
    .replace(/[\p{Cc}\p{Cf}\p{Cs}]/gu, " ")
    .replace(DIRECTIVE, (sign) => `&#${sign.charCodeAt(0)};`)
    .replace(/(?<!\w)@(?=\w)/g, "\\@")
    .replace(/\*\//g, "*\\/")
    .replace(/<(?=\/script|!--)/gi, "<\\")
    .trimEnd();
}

/** Text from a model as lines that can neither end a comment nor say anything to a tool. */
function safeLines(text: unknown): string[] {
  return typeof text === "string" ? markdownLines(text).map(disarm) : [];
}

function deprecation({ message, since }: NodeObject): string[] {
  const [first, ...rest] = [...safeLines(message), ...safeLines(since && `Since ${since}.`)];
  return [first === undefined ? "@deprecated" : `@deprecated ${first}`, ...rest];
}

/** A doc comment with its line end, or nothing. */
export function docComment(documentation: unknown, deprecated?: NodeObject, internal = false): string {
  const text = safeLines(documentation);
  const tags = [...(deprecated ? deprecation(deprecated) : []), ...(internal ? ["@internal"] : [])];
  const lines = text.length > 0 && tags.length > 0 ? [...text, "", ...tags] : [...text, ...tags];
  if (lines.length === 0) return "";
  if (lines.length === 1 && lines[0].length < LINE_WIDTH - 9) return `/** ${lines[0]} */\n`;
  return `/**\n${lines.map((line) => (line === "" ? " *\n" : ` * ${line}\n`)).join("")} */\n`;
}

/** The doc comment of a shape or member. */
export function docsOf(shape: { readonly traits: ReadonlyMap<string, Trait> } | undefined): string {
  const trait = (name: string): unknown => shape?.traits.get(`smithy.api#${name}`)?.value;
  return docComment(trait("documentation"), trait("deprecated") as NodeObject, trait("internal") !== undefined);
}
