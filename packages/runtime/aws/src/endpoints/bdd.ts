import { decodeBase64, lazy } from "@swage/codec";
import { noMatch, planOutcome, resolverOf } from "./engine";
import { planCondition } from "./expressions";
import { allFunctions } from "./functions";
import { type Bdd, EndpointError, type Resolver } from "./rule-set";

/** A reference to the first result in the list. The one before it means that no rule matches. */
const FIRST_RESULT = 100_000_001;
/** A node is a condition's index and the references to follow when it holds and when it does not. */
const NODE_BYTES = 12;

/** Plans endpoint rules in the form of a binary decision diagram. */
export function planBdd({ parameters = {}, conditions, results, root, nodes }: Bdd): Resolver {
  const bytes = decodeBase64(nodes);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const tests = conditions.map((condition) => planCondition(condition, allFunctions()));
  const outcomes = results.map((result) => lazy(() => planOutcome(result, allFunctions())));
  return resolverOf(parameters, (values) => {
    let ref = root;
    for (let steps = 0; Math.abs(ref) > 1 && ref < FIRST_RESULT - 1; steps++) {
      const at = (Math.abs(ref) - 1) * NODE_BYTES;
      const test = at + NODE_BYTES <= bytes.length ? tests[view.getInt32(at)] : undefined;
      if (!test || steps * NODE_BYTES > bytes.length)
        throw new EndpointError("The endpointBdd trait has a loop or a reference to nothing");
      // A negative reference swaps the branches.
      ref = view.getInt32(at + (test(values) === ref > 0 ? 4 : 8));
    }
    return outcomes[ref - FIRST_RESULT]?.()(values) ?? noMatch();
  });
}
