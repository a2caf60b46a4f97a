import type { ServiceError } from "@swage/bindings";
import { asMember, nameOf, type OperationSchema, type PathMatcher, type Waiter } from "@swage/schema";
import { asJson, type Search } from "./jmespath";

type Acceptor = Waiter["acceptors"][number];

/** One call of a waiter, with its output or its error. */
export interface Poll {
  readonly operation: OperationSchema;
  readonly input: unknown;
  readonly output?: unknown;
  readonly error?: ServiceError | undefined;
}

function compare(found: unknown, { comparator, expected }: PathMatcher): boolean {
  switch (comparator) {
    case "stringEquals":
      return found === expected;
    case "booleanEquals":
      return found === (expected === "true");
    case "allStringEquals":
      return Array.isArray(found) && found.length > 0 && found.every((item) => item === expected);
    case "anyStringEquals":
      return Array.isArray(found) && found.includes(expected);
  }
}

/** The first acceptor that matches. */
export function acceptorOf({ acceptors }: Waiter, poll: Poll, search: Search): Acceptor | undefined {
  const { operation, error } = poll;
  const output = asJson(poll.output, asMember(operation.output));
  return acceptors.find(({ matcher: { success, errorType, output: ofOutput, inputOutput } }) => {
    if (success !== undefined) return success === !error;
    if (error) return errorType !== undefined && [error.name, error.code].includes(nameOf({ id: errorType }));
    if (ofOutput) return compare(search(output, ofOutput.path), ofOutput);
    const input = asJson(poll.input, asMember(operation.input));
    return inputOutput && compare(search({ input, output }, inputOutput.path), inputOutput);
  });
}

/** What the acceptor's `message` finds in the output, without sensitive values. Empty if it finds nothing. */
export function reasonOf({ message }: Acceptor, { operation, output }: Poll, search: Search): string {
  try {
    const found = message && search(asJson(output, asMember(operation.output), true), message);
    return [found]
      .flat()
      .filter((text) => typeof text === "string" && text !== "")
      .join("; ");
  } catch {
    // The failure matters more than its reason.
    return "";
  }
}
