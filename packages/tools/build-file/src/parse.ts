import { dirname, isAbsolute, join } from "node:path";
import { asList, asText, fieldOf, isObject, type NodeObject, type NodeValue } from "@swage/model";
import type { BuildFile, Entry, JsonPath, Projection } from "./build-file";
import { layoutOf } from "./layout";
import { resolvePackage } from "./packages";
import { parseSyntax, rangeIn } from "./syntax";
import { ValueReader, type Variables } from "./values";

type Place = Entry<NodeValue | undefined>;

const child = ({ value, path }: Place, key: string): Place => ({ value: fieldOf(value, key), path: [...path, key] });
const items = ({ value, path }: Place): Place[] =>
  asList(value).map((item, index) => ({ value: item, path: [...path, index] }));
const strings = (places: Place[]): Entry[] => places.filter((place): place is Entry => typeof place.value === "string");

function objects(place: Place): Map<string, Entry<NodeObject>> {
  const names = isObject(place.value) ? Object.keys(place.value) : [];
  return new Map(names.map((name) => [name, child(place, name) as Entry<NodeObject>]));
}

/** Reads the text of a build file. What is wrong with it is in `problems`. */
export function parseBuildFile(file: string, text: string, env: Variables = process.env): BuildFile {
  const { root: tree, problems } = parseSyntax(text);
  const reader = new ValueReader(text, { ...env, SMITHY_ROOT_DIR: process.cwd() });
  const root: Place = { value: tree && reader.read(tree, layoutOf(file), []), path: [] };
  const folder = dirname(file);
  const local = (path: string): string => (isAbsolute(path) ? path : join(folder, path));
  const paths = (places: Place[]): Entry[] =>
    strings(places).map(({ value, path }) => ({ value: resolvePackage(value, folder) ?? local(value), path }));

  const projectionOf = (place: Place): Projection => ({
    abstract: child(place, "abstract").value === true,
    imports: paths(items(child(place, "imports"))),
    transforms: items(child(place, "transforms")).flatMap(({ value, path }) => {
      const name = asText(fieldOf(value, "name"));
      return name === undefined ? [] : [{ name, args: fieldOf(value, "args") ?? {}, path }];
    }),
    plugins: objects(child(place, "plugins")),
  });

  return {
    file,
    text,
    sources: paths(items(child(root, "sources"))),
    imports: paths([
      ...items(child(root, "imports")),
      ...items(child(root, "dependencies")).map((each) => child(each, "path")),
    ]),
    rules: paths(items(child(child(root, "swage"), "rules"))),
    outputDirectory: local(asText(child(root, "outputDirectory").value) || join("build", "smithy")),
    projections: new Map([...objects(child(root, "projections"))].map(([name, place]) => [name, projectionOf(place)])),
    plugins: objects(child(root, "plugins")),
    ignoreMissingPlugins: child(root, "ignoreMissingPlugins").value === true,
    dependencies: strings(items(child(child(root, "maven"), "dependencies"))),
    problems: problems.length > 0 ? problems : reader.problems,
    rangeOf: (path: JsonPath, part = "value") => rangeIn(tree, path, part),
  };
}
