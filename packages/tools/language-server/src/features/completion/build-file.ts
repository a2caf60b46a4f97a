import { PLUGINS } from "@swage/build";
import { type JsonPath, keysAt } from "@swage/build-file";
import { TRANSFORMS } from "@swage/projections";
import { findNodeAtLocation, getLocation, type Node, parseTree } from "jsonc-parser";
import type { SourceFile } from "../../project/source-file";
import { type Completions, type Suggestion, stringSuggestion } from "./suggestion";
import { closing, wordAt } from "./word";

/** The keys, and the names of transforms and plugins, that fit at `offset` of a build file. */
export function completeBuildFile(file: SourceFile, offset: number): Completions {
  const word = wordAt(file, offset);
  const { span, quoted } = word;
  const { path, isAtPropertyKey } = getLocation(file.text, span.start);
  const root = parseTree(file.text);
  if (!isAtPropertyKey) {
    const names = isTransform(path.slice(0, -1)) && path.at(-1) === "name" ? [...TRANSFORMS.keys()] : [];
    return {
      span,
      suggestions: closing(
        word,
        names.map((name) => stringSuggestion(word, name)),
      ),
    };
  }
  const outer = path.slice(0, -1);
  const properties = (root && findNodeAtLocation(root, outer)?.children) ?? [];
  const given = new Set(
    properties.filter((each) => each.offset !== span.start - 1).map((each) => each.children?.[0].value),
  );
  const colon = quoted || /^\s*:/.test(file.lineAfter(span.end)) ? "" : ": ";
  const suggestions = keysOf(file, root, outer)
    .filter(({ name }) => !given.has(name))
    .map(
      ({ name, help }): Suggestion => ({
        label: name,
        type: "member",
        text: quoted ? name : `"${name}"${colon}`,
        docs: help,
      }),
    );
  return { span, suggestions: closing(word, suggestions) };
}

function isTransform(path: JsonPath): boolean {
  return path.length === 4 && path[0] === "projections" && path[2] === "transforms";
}

function isPlugins(path: JsonPath): boolean {
  return path.at(-1) === "plugins" && (path.length === 1 || (path.length === 3 && path[0] === "projections"));
}

function keysOf(file: SourceFile, root: Node | undefined, path: JsonPath): { name: string; help?: string }[] {
  const outer = path.slice(0, -1);
  const named = (names: Iterable<string> = []): { name: string }[] => [...names].map((name) => ({ name }));
  if (isPlugins(path)) return named(PLUGINS.keys());
  if (isPlugins(outer)) return named(PLUGINS.get(`${path.at(-1)}`.split("::")[0])?.settings);
  if (!isTransform(outer) || path.at(-1) !== "args") return keysAt(file.path, path);
  return named(TRANSFORMS.get(root && findNodeAtLocation(root, [...outer, "name"])?.value)?.args);
}
