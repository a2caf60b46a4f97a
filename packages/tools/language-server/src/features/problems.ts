import type { Severity, ValidationEvent } from "@swage/model";
import type { Project } from "../project/project";
import type { Place, SourceFile } from "../project/source-file";
import { unusedUses } from "./imports";
import { spanOfEvent } from "./ranges";

const MIGRATION_GUIDE = "https://smithy.io/2.0/guides/model-translations/migrating-idl-1-to-2.html";

export interface Problem extends Place {
  /** What is `UNUSED` is shown faded. */
  readonly severity: Exclude<Severity, "SUPPRESSED"> | "UNUSED";
  readonly id: string;
  readonly message: string;
  readonly link?: string;
}

/** The events of `swage validate` that are not suppressed, and the editor's own advice. `home` gets those with no file. */
export function problemsOf(project: Project, home: SourceFile): Problem[] {
  const files = new Map(project.files.filter(({ isPacked }) => !isPacked).map((file) => [file.path, file]));
  const problemOf = (event: ValidationEvent): Problem[] => {
    const { severity, id, message, location } = event;
    if (severity === "SUPPRESSED") return [];
    const file = location && files.get(location.file);
    if (file) return [{ file, ...spanOfEvent(file, event), severity, id, message }];
    return [
      {
        file: home,
        start: 0,
        end: 0,
        severity,
        id,
        message: location?.file ? `${location.file}: ${message}` : message,
      },
    ];
  };
  return [
    ...project.events.flatMap(problemOf),
    ...project.files.filter((file) => project.owns(file)).flatMap(adviceFor),
  ];
}

const advice = /* @__PURE__ */ new WeakMap<SourceFile, Problem[]>();

function adviceFor(file: SourceFile): Problem[] {
  const problems = advice.get(file) ?? [
    ...versionAdvice(file),
    ...unusedUses(file).map(({ target, end }): Problem => {
      const message = `${target?.text} is imported, and never used`;
      return { file, start: target?.start ?? end, end, severity: "UNUSED", id: "UnusedImport", message };
    }),
  ];
  advice.set(file, problems);
  return problems;
}

function versionAdvice(file: SourceFile): Problem[] {
  const { version, versionNode } = file.outline;
  if (version !== 1) return [];
  if (!versionNode?.value) {
    const message = "this file has no $version, so it is read as version 1";
    return [{ file, start: 0, end: 0, severity: "WARNING", id: "MissingVersion", message }];
  }
  const { start, end } = versionNode.value;
  const message = "this file is version 1 of the IDL, and can be upgraded to version 2";
  return [{ file, start, end, severity: "WARNING", id: "UpgradeVersion", message, link: MIGRATION_GUIDE }];
}
