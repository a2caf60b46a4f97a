import { builtinShapes, namespaceOf, rootOf } from "@swage/model";
import { builtinFile } from "../project/builtin-files";
import type { Project } from "../project/project";
import type { Place, SourceFile } from "../project/source-file";
import { occurrenceAt, occurrencesIn } from "./occurrences";

export function definitions(project: Project, file: SourceFile, offset: number): Place[] {
  const id = occurrenceAt(project, file, offset)?.id;
  if (id === undefined) return [];
  const root = rootOf(id);
  const files =
    project.declarations.get(root)?.map((declared) => declared.file) ??
    (builtinShapes().has(root) ? [builtinFile(namespaceOf(root))] : []);
  return placesOf(project, new Set(files), id).filter(({ declares }) => declares);
}

/** Each place that names `id`, in the projects that have it. */
export function references(projects: readonly Project[], id: string, withDeclaration: boolean): Place[] {
  return projects
    .flatMap((project) => placesOf(project, project.files, id))
    .filter(({ declares }) => withDeclaration || !declares);
}

function placesOf(project: Project, files: Iterable<SourceFile>, id: string): (Place & { declares: boolean })[] {
  return [...files].flatMap((file) => occurrencesIn(project, file, id).map((each) => ({ ...each, file })));
}
