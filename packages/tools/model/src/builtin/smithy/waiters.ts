import {
  clientTrait,
  enumeration,
  exported,
  lenient,
  list,
  map,
  type Namespace,
  NOT_EMPTY,
  optional,
  required,
  string,
  structure,
  union,
} from "../define";

export const waiters = (): Namespace => ({
  waitable: clientTrait(
    "Waiters, by name: each calls the operation until its result shows some state.",
    {
      on: {
        selector: "operation :not(-[input, output]-> structure > member > union[trait|streaming])",
        where: "an operation with no event stream",
        clientNeeds: "operation",
      },
    },
    map("WaiterName", "Waiter", NOT_EMPTY),
  ),
  WaiterName: exported(lenient(string({ pattern: "^[A-Z]+[A-Za-z0-9]*$" }))),
  Waiter: structure({
    documentation: "String",
    acceptors: required("Acceptors", "The first that matches decides."),
    minDelay: optional("WaiterDelay", "In seconds.", { default: 2 }),
    maxDelay: optional("WaiterDelay", "In seconds.", { default: 120 }),
    deprecated: "Boolean",
    tags: "Tags",
  }),
  WaiterDelay: exported({ type: "integer", traits: { range: { min: 1 } } }),
  Tags: lenient(list("NonEmptyString")),
  Acceptors: list("Acceptor", NOT_EMPTY),
  Acceptor: structure({ state: required("AcceptorState"), matcher: required("Matcher"), message: "String" }),
  AcceptorState: enumeration(["success", "failure", "retry"]),
  Matcher: union({ output: "PathMatcher", inputOutput: "PathMatcher", errorType: "String", success: "Boolean" }),
  PathMatcher: structure({
    path: required("String", "A JMESPath expression."),
    expected: required("String"),
    comparator: required("PathComparator"),
  }),
  PathComparator: enumeration(["stringEquals", "booleanEquals", "allStringEquals", "anyStringEquals"]),
});
