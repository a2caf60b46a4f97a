import { clashes, listed, nameOf, type OperationShape, type Rule, type RuleContext, traitValue } from "@swage/model";
import { infer, problemId } from "../../jmespath/infer";
import { type JsonType, objectOf, typeOfShape } from "../../jmespath/types";

interface PathMatcher {
  readonly path: string;
  readonly expected: string;
  readonly comparator: string;
}

interface Acceptor {
  readonly state: string;
  readonly message?: string;
  readonly matcher: { readonly output?: PathMatcher; readonly inputOutput?: PathMatcher; readonly errorType?: string };
}

type Waiters = Record<
  string,
  { readonly acceptors: Acceptor[]; readonly minDelay?: number; readonly maxDelay?: number }
>;

const trait = "smithy.waiters#waitable";
const id = "WaitableTrait";

export const waitableTrait: Rule = {
  id,
  check(context) {
    for (const [operation, waiters] of context.index.uses<"operation", Waiters>("operation", trait)) {
      for (const [name, { acceptors, minDelay = 2, maxDelay = 120 }] of Object.entries(waiters)) {
        const refuse = (problem: string): void =>
          context.error(operation, `the waiter ${name} ${problem}`, { trait, path: [name], atKey: true });
        if (minDelay > maxDelay) refuse(`has a minDelay of ${minDelay}, above its maxDelay of ${maxDelay}`);
        if (!acceptors.some(({ state }) => state === "success")) refuse("has no acceptor for success");
        for (const [at, acceptor] of acceptors.entries()) checkAcceptor(acceptor, name, at, operation, context);
      }
    }
  },
};

function checkAcceptor(
  { state, message, matcher }: Acceptor,
  waiter: string,
  at: number,
  operation: OperationShape,
  context: RuleContext,
): void {
  const { index } = context;
  const subject = `${waiter}.${at}`;
  const report = (severity: "ERROR" | "DANGER" | "WARNING", problem: string, path: string[], id?: string): void =>
    context.report(severity, operation, `in the waiter ${waiter}, ${problem}`, {
      id,
      trait,
      path: [waiter, "acceptors", at, ...path],
    });
  const typeOfPath = (expression: string, input: JsonType, path: string[]): JsonType | undefined => {
    const { tree, type, problems } = infer(expression, input);
    for (const problem of problems)
      report(
        problem.severity,
        `\`${expression}\` cannot work: ${problem.message}`,
        path,
        problemId(problem, id, subject),
      );
    return tree && type;
  };
  const [input, output] = [operation.input, operation.output].map((shape) => typeOfShape(index.get(shape), index));

  const { errorType } = matcher;
  if (
    errorType !== undefined &&
    !operation.errors.some((error) => error === errorType || nameOf(error) === errorType)
  ) {
    report(
      "WARNING",
      `${errorType} is not among the operation's errors`,
      ["matcher", "errorType"],
      `${id}InvalidErrorType.${subject}`,
    );
  }
  const key = matcher.output ? "output" : "inputOutput";
  const paths = matcher[key];
  if (paths) {
    const { path, comparator, expected } = paths;
    const root = key === "output" ? output : objectOf(new Map(Object.entries({ input, output })));
    const { kind = "any" } = typeOfPath(path, root, ["matcher", key, "path"]) ?? {};
    const wanted = comparator === "booleanEquals" ? "boolean" : comparator === "stringEquals" ? "string" : "array";
    if (wanted === "boolean" && expected !== "true" && expected !== "false") {
      report("ERROR", 'booleanEquals must expect "true" or "false"', ["matcher", key, "expected"]);
    }
    if (kind !== "any" && kind !== wanted) {
      const problem = `${comparator} needs a value of the type ${wanted}, but \`${path}\` gives ${kind}`;
      report("DANGER", problem, ["matcher", key, "path"], `${id}JmespathProblem.ReturnTypeMismatch.${subject}`);
    }
  }
  if (message === undefined) return;
  if (state !== "failure") report("ERROR", "only an acceptor for failure can have a message", ["message"]);
  else {
    const type = typeOfPath(message, output, ["message"]);
    if (!type || (type.kind === "array" ? type.item() : type).kind === "string") return;
    report("ERROR", `the message \`${message}\` must give a string or an array of strings`, ["message"]);
  }
}

export const uniqueWaiterNames: Rule = {
  id: "UniqueWaiterNames",
  check({ index, error }) {
    if (index.withTrait(trait).length === 0) return;
    for (const service of index.ofType("service")) {
      const waiters = index
        .operationsOf(service)
        .flatMap((operation) =>
          Object.keys(traitValue<Waiters>(operation, trait) ?? {}).map((name) => ({ name, operation })),
        );
      for (const group of clashes(waiters, ({ name }) => name.toLowerCase())) {
        const operations = new Set(group.map(({ operation }) => operation));
        for (const { name, operation } of operations.size > 1 ? group : []) {
          error(operation, `in ${service.id}, several operations have a waiter named ${name}: ${listed(operations)}`, {
            trait,
            path: [name],
            atKey: true,
          });
        }
      }
    }
  },
};
