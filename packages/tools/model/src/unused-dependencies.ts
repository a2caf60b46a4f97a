import { forEachLink, graphOf } from "@swage/selector";
import { namespaceOf, PRELUDE } from "@swage/shapes";
import type { Finding } from "./events";
import { type Model, servicesOf } from "./model";

/**
 * Makes a warning of an unknown target in a shape that no service reaches, if the model has nothing of the target's
 * namespace. That is a dependency which is not at hand, where a target in a known namespace is more likely a slip.
 */
export function sparingUnused(model: Model): (finding: Finding) => Finding {
  let known: { used: ReadonlySet<unknown>; namespaces: ReadonlySet<string> } | undefined;
  return (finding) => {
    if (finding.id !== "Target.UnresolvedShape" || finding.onLoad !== "error") return finding;
    const graph = graphOf(model);
    known ??= {
      used: graph.closure(servicesOf(model)),
      namespaces: new Set([PRELUDE, ...[...model.shapes.keys()].map(namespaceOf)]),
    };
    const { used, namespaces } = known;
    const holder = graph.get(finding.shapeId ?? "");
    if (!holder || used.size === 0 || used.has(holder)) return finding;
    const named = "target" in holder ? [holder.target] : [];
    forEachLink(holder, (id) => named.push(id));
    const isSlip = named.some((id) => !graph.get(id) && namespaces.has(namespaceOf(id)));
    return isSlip ? finding : { ...finding, onLoad: "warning", message: `${finding.message}, but no service uses it` };
  };
}
