import { type Holder, namespaceOf, PRELUDE, TRAIT, traitName } from "@swage/shapes";
import { builtinDefinition } from "../../builtin/shapes";
import { ValueChecker } from "../../values/checker";
import { formTest } from "../../values/forms";
import type { ValueProblem } from "../../values/problem";
import { reportProblems } from "../../values/report";
import type { ModelIndex } from "../model-index";
import type { Rule } from "../rule";

interface Wrong {
  readonly trait: string;
  readonly holder: Holder;
  readonly problems: readonly ValueProblem[];
}

/** The built-in traits that can be read with a value that their enum lacks. */
const OPEN_CHOICES = /#(timestampFormat|data|httpChecksum|cfnMutability|clientContextParams)$/;
/** Those that cannot be read when they are empty. */
const NEVER_EMPTY = /^smithy\.api#(httpHeader|httpQuery|enum)$/;

function findProblems(index: ModelIndex, loading: boolean): Wrong[] {
  const checker = new ValueChecker(index, { loading });
  const found: Wrong[] = [];
  for (const [trait, holders] of index.holders) {
    const definition = index.get(trait);
    if (!definition?.traits.has(TRAIT) || !("members" in definition)) continue;
    const builtin = builtinDefinition(trait);
    // Examples and endpoint tests can be most of a model, and a load has no use for them.
    const glance = loading && builtin && !builtin.client && formTest(definition, undefined, { loading });
    for (const holder of holders) {
      const value = holder.traits.get(trait)?.value ?? null;
      if (glance && !glance(value)) continue;
      const problems = checker.check(value, definition);
      if (problems.length > 0) found.push({ trait, holder, problems });
    }
  }
  return found;
}

/** Whether a problem leaves the value of a built-in trait unreadable, which ends validation before any other stage. */
function isMalformed(trait: string, { kind, path }: ValueProblem): boolean {
  if (!builtinDefinition(trait)) return false;
  if (kind === "length") return path.length === 0 && NEVER_EMPTY.test(trait);
  return kind === "form" || (kind === "choice" && !OPEN_CHOICES.test(trait));
}

/** Outside the prelude, an empty list of waiters or test cases does a client no harm. */
function isHarmless(trait: string, { kind, path }: ValueProblem): boolean {
  return kind === "length" && path.length === 0 && namespaceOf(trait) !== PRELUDE;
}

function valueRule(id: string, stage: "syntax" | "traits"): Rule {
  return {
    id,
    stage,
    check(context) {
      for (const { trait, holder, problems } of context.index.once(findProblems, context.loading)) {
        for (const problem of problems) {
          if (isMalformed(trait, problem) !== (stage === "syntax")) continue;
          const onLoad = builtinDefinition(trait)?.client && !isHarmless(trait, problem) ? "error" : "warning";
          reportProblems(context, holder, traitName(trait), [problem], { id, trait, onLoad });
        }
      }
    },
  };
}

/** The value of each trait must fit the trait's shape. */
export const traitForm: Rule = /* @__PURE__ */ valueRule("Model", "syntax");
export const traitValues: Rule = /* @__PURE__ */ valueRule("TraitValue", "traits");
