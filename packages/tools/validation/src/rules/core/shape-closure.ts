import {
  append,
  asList,
  fieldOf,
  groupBy,
  type Holder,
  isShapeId,
  listed,
  type NodeValue,
  nameOf,
  namespaceOf,
  type Rule,
  type RuleContext,
  type ValuePath,
} from "@swage/model";
import { graphOf, SelectorSyntaxError } from "@swage/selector";
import { SettingError, Settings } from "../../settings";

const metadata = "shapeClosures";

type Reporter = (severity: "ERROR" | "DANGER" | "WARNING", problem: string, path?: ValuePath, kind?: string) => void;

/** Checks what the shape of the metadata cannot say of each closure. */
export const shapeClosure: Rule = {
  id: "ShapeClosure",
  check(context) {
    const ids = new Set<string>();
    asList(fieldOf(context.model.metadata, metadata)).forEach((entry, at) => {
      const closure = readClosure(entry);
      if (!closure) return;
      const { id } = closure;
      const report: Reporter = (severity, problem, path = [], kind) =>
        context.report(severity, undefined, `the closure ${id} ${problem}`, {
          id: kind && `ShapeClosure.${kind}.${id}`,
          metadata,
          path: [at, ...path],
        });
      if (ids.has(id)) {
        report("ERROR", "is declared twice", ["id"]);
        return;
      }
      ids.add(id);
      if (context.index.get(id)) report("ERROR", "has the id of a shape", ["id"]);
      const roots = rootsOf(closure, context, report);
      if (roots) checkNames(closure, graphOf(context.model).closure(roots), report);
    });
  },
};

interface Closure {
  readonly id: string;
  readonly namespaces: readonly string[];
  readonly selector: string | undefined;
  readonly rename: ReadonlyMap<string, string>;
}

/** Undefined for an entry that does not fit its shape, which another rule reports. */
function readClosure(entry: NodeValue): Closure | undefined {
  try {
    const settings = new Settings(entry);
    const renames = settings.object("rename");
    const rename = new Map(Object.keys(renames.value as object).map((id) => [id, renames.requiredText(id)]));
    if (![...rename.keys()].every(isShapeId)) return undefined;
    const [id, selector] = [settings.requiredText("id"), settings.text("includeBySelector")];
    return { id, selector, rename, namespaces: settings.texts("includeNamespaces") ?? [] };
  } catch (error) {
    if (error instanceof SettingError) return undefined;
    throw error;
  }
}

function rootsOf(
  { namespaces, selector: text }: Closure,
  { model, index }: RuleContext,
  report: Reporter,
): Holder[] | undefined {
  if (namespaces.length === 0 && text === undefined)
    report("ERROR", "needs `includeNamespaces` or `includeBySelector`");
  const roots = graphOf(model)
    .all()
    .filter(({ id }) => namespaces.includes(namespaceOf(id)));
  namespaces.forEach((namespace, at) => {
    if (roots.some(({ id }) => namespaceOf(id) === namespace)) return;
    report("DANGER", `includes ${namespace}, which has no shapes`, ["includeNamespaces", at], "EmptyNamespace");
  });
  if (text === undefined) return roots;
  const selector = index.selector(text);
  if (selector instanceof SelectorSyntaxError) {
    if (text) report("ERROR", `has an invalid selector: ${selector.reason}`, ["includeBySelector"]);
    return undefined;
  }
  const more = [...selector.select(model)].filter(({ id }) => !namespaces.includes(namespaceOf(id)));
  if (more.length === 0) report("DANGER", "gains no shape from its selector", ["includeBySelector"], "EmptySelector");
  return [...roots, ...more];
}

function checkNames({ rename }: Closure, shapes: ReadonlySet<Holder>, report: Reporter): void {
  const ids = new Set([...shapes].map(({ id }) => id));
  const kept = [...ids].filter((id) => !id.includes("$") && !rename.has(id));
  const names = groupBy(kept, (id) => nameOf(id).toLowerCase());
  for (const group of names.values()) {
    if (group.length > 1) report("WARNING", `has shapes of one name: ${listed(group)}`, [], "NameConflicts");
  }
  for (const [id, name] of rename) {
    const path = ["rename", id];
    if (name === nameOf(id)) report("ERROR", `renames ${id} to the name that it already has`, path);
    if (!ids.has(id)) report("ERROR", `renames ${id}, which is not in it`, path);
    else {
      const [namesake] = names.get(name.toLowerCase()) ?? [];
      if (namesake) report("ERROR", `renames ${id} to ${name}, which is the name of ${namesake}`, path);
      append(names, name.toLowerCase(), id);
    }
  }
}
