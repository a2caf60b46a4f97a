import {
  type ModelIndex,
  type NodeValue,
  type OperationShape,
  type Rule,
  reportProblems,
  type ServiceShape,
  type Shape,
  ValueChecker,
} from "@swage/model";

interface Example {
  readonly title: string;
  readonly input?: NodeValue;
  readonly output?: NodeValue;
  readonly error?: { readonly shapeId?: string; readonly content?: NodeValue };
  readonly allowConstraintErrors?: boolean;
}

const id = "ExamplesTrait";
const trait = "examples";

/** An example's values must fit the operation's input, output and errors. */
export const examplesTrait: Rule = {
  id,
  check(context) {
    const { index, error } = context;
    const strict = new ValueChecker(index);
    const lax = new ValueChecker(index, { allowConstraintErrors: true });
    for (const [operation, examples] of index.uses<"operation", Example[]>("operation", trait)) {
      examples.forEach((example, at) => {
        const name = `the example ${JSON.stringify(example.title)}`;
        const check = (value: NodeValue, shapeId: string, ...path: string[]): void => {
          const problems = (example.allowConstraintErrors ? lax : strict).check(value, index.get(shapeId) as Shape);
          reportProblems(context, operation, `in ${name}, ${path.join(".")}`, problems, {
            id,
            trait,
            path: [at, ...path],
          });
        };
        const refuse = (problem: string, ...path: string[]): void =>
          error(operation, `${name} ${problem}`, { trait, path: [at, ...path] });

        if (example.allowConstraintErrors && !example.error)
          refuse("allows constraint errors, so it needs an error", "allowConstraintErrors");
        check(example.input ?? {}, operation.input, "input");
        const { shapeId = "", content = {} } = example.error ?? {};
        if (example.output !== undefined && example.error) refuse("has both an output and an error", "error");
        else if (example.output !== undefined) check(example.output, operation.output, "output");
        else if (example.error && canThrow(operation, shapeId, index)) check(content, shapeId, "error", "content");
        else if (example.error) refuse(`has the error ${shapeId}, which ${operation.id} does not`, "error", "shapeId");
      });
    }
  },
};

/** Whether the operation has the error, or each service that it is in does. */
function canThrow(operation: OperationShape, error: string, index: ModelIndex): boolean {
  if (operation.errors.includes(error)) return true;
  const services = index.ofType("service");
  const gives = (service: ServiceShape): boolean =>
    service.errors.includes(error) || !index.closureOf(service).has(operation);
  return index.get(error) !== undefined && services.length > 0 && services.every(gives);
}
