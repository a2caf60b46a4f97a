import { asText, closest, didYouMean, fieldOf, type OperationShape } from "@swage/shapes";
import { type CheckContext, membersOf, placeOf, structureOf, traitOf } from "./context";
import type { Pattern } from "./patterns";

interface Template {
  readonly trait: string;
  readonly field: string;
  /** The trait of the members that fill its labels. */
  readonly binding: string;
  parse(text: string): Pattern | string;
}

/** Checks that a URI or host prefix and the input name the same labels. Undefined where it has no valid pattern. */
export function checkLabels(
  operation: OperationShape,
  { trait, field, binding, parse }: Template,
  context: CheckContext,
): Pattern | undefined {
  const { report } = context;
  const found = traitOf(operation, trait);
  const text = asText(fieldOf(found?.value, field));
  if (!found || !text) return undefined;
  const pattern = parse(text);
  if (typeof pattern === "string") {
    report.error(found.location, `@${trait}.${field} ${pattern}`);
    return undefined;
  }
  const input = structureOf(context, operation.input);
  if (!input) return pattern;
  const bound = membersOf(input).filter((member) => traitOf(member, binding));
  const unused = bound.filter(({ name }) => !pattern.labels.has(name));
  for (const label of pattern.labels.keys()) {
    if (traitOf(input.members.get(label), binding)) continue;
    const suggestion = didYouMean(
      closest(
        label,
        unused.map(({ name }) => name),
      ),
    );
    report.error(
      found.location,
      `the label {${label}} has no @${binding} member in the input of ${operation.id}${suggestion}`,
    );
  }
  for (const member of unused) {
    report.error(
      placeOf(member, binding),
      `${member.name} has @${binding}, but the ${field} of ${operation.id} has no label {${member.name}}`,
    );
  }
  return pattern;
}
