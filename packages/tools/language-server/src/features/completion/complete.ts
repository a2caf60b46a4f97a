import { nameOf, type Shape } from "@swage/model";
import { commentsIn, pathTo } from "@swage/syntax";
import type { Project } from "../../project/project";
import { SourceFile } from "../../project/source-file";
import { docsOf } from "../hover";
import { speller } from "../imports";
import { hasLetters } from "../structure";
import { candidatesAt } from "./candidates";
import { isTrait } from "./shapes";
import { type Candidate, type Completions, type Cursor, keywords, PLACEHOLDER, type Suggestion } from "./suggestion";
import { closing, wordAt } from "./word";

/** Past this many, sending the list would take longer than finding it. */
const MOST_SUGGESTIONS = 300;

/** A line that ends where a shape's `for` or `with` may come. */
const BEFORE_CLAUSE = /(?:^\s*(\w+)[ \t]+\w+[ \t]|:=)[ \t]*(for[ \t]+\S+[ \t]+)?$/;

/** What can be written at `offset`. The word there is replaced by a placeholder, and the tree tells what place that has. */
export function complete(project: Project, file: SourceFile, offset: number, most = MOST_SUGGESTIONS): Completions {
  const before = file.lineBefore(offset);
  const word = wordAt(file, offset);
  const { span, quoted, isOpen } = word;
  if (file.isJson || commentsIn(file.tree, offset - before.length, offset - 1).length > 0)
    return { span, suggestions: [] };
  const text = file.text.slice(0, span.start) + PLACEHOLDER + (isOpen ? '"' : "") + file.text.slice(span.end);
  const probe = new SourceFile(file.path, text);
  const path = pathTo(probe.tree, span.start);
  const leaf = path.at(-1);
  if (!leaf || path.length < 2 || probe.slice(leaf) !== (quoted ? `"${PLACEHOLDER}"` : PLACEHOLDER)) {
    return { span, suggestions: leaf?.kind === "string" ? [] : clausesAfter(file.lineBefore(span.start)) };
  }
  const cursor = { project: project.with(probe), file: probe, path, word: file.slice(span), quoted };
  const all = candidatesAt(cursor);
  const typed = file.text.slice(span.start, offset);
  const shown = all.length > most ? narrow(cursor, all, typed).slice(0, most) : all;
  const suggest = suggester(cursor, file);
  const suggestions = shown.map((each) => ("id" in each ? suggest(each) : each));
  return { span, suggestions: closing(word, suggestions), incomplete: all.length > most };
}

function clausesAfter(line: string): Suggestion[] {
  const found = BEFORE_CLAUSE.exec(line);
  if (!found || /^(?:apply|use|namespace|metadata)$/.test(found[1])) return [];
  return keywords(!found[2] && (found[1] ?? "structure") === "structure" ? ["for", "with"] : ["with"]);
}

/** Those that have the letters typed so far: first the ones that start with them, and of those the nearest. */
function narrow({ file }: Cursor, all: readonly Candidate[], typed: string): Candidate[] {
  const { namespace, imports, idOf } = file.outline;
  const close = new Set([...idOf.values(), ...imports.values()]);
  const [lower, local, isAbsolute] = [typed.toLowerCase(), `${namespace}#`, /[.#]/.test(typed)];
  const ranks: Candidate[][] = Array.from({ length: 6 }, () => []);
  for (const candidate of all) {
    const id = "id" in candidate ? candidate.id : candidate.label;
    const label = (isAbsolute ? id : nameOf(id)).toLowerCase();
    if (!hasLetters(label, lower) && !id.startsWith(typed)) continue;
    const distance = close.has(id) || id.startsWith("smithy.api#") ? 0 : id.startsWith(local) ? 1 : 2;
    ranks[(label.startsWith(lower) ? 0 : 3) + distance].push(candidate);
  }
  return ([] as Candidate[]).concat(...ranks);
}

/** `file` is the real one, in which a `use` is added. */
function suggester({ project, quoted, path, word }: Cursor, file: SourceFile): (shape: Shape) => Suggestion {
  const isAbsolute = quoted || path[0].kind === "use" || /[.#]/.test(word);
  const spell = speller(project, file);
  return (shape) => {
    const { id } = shape;
    const { text, edits } = isAbsolute ? { text: id, edits: [] } : spell(id);
    const type = isTrait(shape) ? "trait" : shape.type;
    return { label: isAbsolute ? id : nameOf(id), text, edits, type, detail: `${type} ${id}`, docs: docsOf(shape) };
  };
}
