import {
  closest,
  type DataShape,
  didYouMean,
  type Holder,
  type MemberShape,
  type NodeObject,
  type NodeValue,
} from "@swage/shapes";
import { builtinDefinition } from "../builtin/shapes";
import type { ModelIndex } from "../rules/model-index";
import { hasTrait, membersOf, traitText, traitValue } from "../rules/traits";
import { constraintTests } from "./constraints";
import { formTest, type Test } from "./forms";
import type { Fault, ValueOptions, ValueProblem } from "./problem";

interface Plan {
  readonly form: Test;
  readonly constraints: readonly Test[];
  /** Set where the values inside are checked too. */
  readonly container?: DataShape | undefined;
  readonly required?: readonly MemberShape[];
}

const ANYTHING: Plan = { form: () => undefined, constraints: [] };

/** Checks values in a model, such as those of traits and examples, against its shapes. Traits are read once. */
export class ValueChecker {
  readonly #plans = new Map<Holder, Plan>();
  readonly #path: (string | number)[] = [];
  #problems: ValueProblem[] = [];
  #atKey: true | undefined;

  constructor(
    private readonly index: ModelIndex,
    private readonly options: ValueOptions = {},
  ) {}

  /** What is wrong with a value of a shape, or of a member's target. */
  check(value: NodeValue, holder: Holder): readonly ValueProblem[] {
    if (this.#problems.length > 0) this.#problems = [];
    this.#visit(value, holder);
    return this.#problems.length > 0 ? this.#problems : NO_PROBLEMS;
  }

  #plan(holder: Holder): Plan {
    const { index, options } = this;
    const shape = "target" in holder ? index.targetOf(holder) : holder;
    if (!shape || !("members" in shape)) return ANYTHING;
    const form = formTest(shape, traitText(holder, "timestampFormat") ?? traitText(shape, "timestampFormat"), options);
    if (options.loading && builtinDefinition(shape.id)?.lenient) return { form, constraints: [] };
    const constraints = [...new Set([holder, shape])].flatMap((each) => constraintTests(each, shape, index, options));
    const holds =
      shape.members.size > 0 ? shape.type !== "enum" && shape.type !== "intEnum" : shape.type === "structure";
    const required =
      shape.type === "structure" ? membersOf(shape).filter((member) => hasTrait(member, "required")) : [];
    return { form, constraints, container: holds ? shape : undefined, required };
  }

  #visit(value: NodeValue, holder: Holder): void {
    let plan = this.#plans.get(holder);
    if (!plan) {
      plan = this.#plan(holder);
      this.#plans.set(holder, plan);
    }
    const { form, constraints, container, required = [] } = plan;
    if (value === null && "target" in holder && this.#settlesNull(holder, form)) return;
    if (this.#report(form(value))) return;
    for (let at = 0; at < constraints.length; at++) this.#report(constraints[at](value));
    if (!container) return;
    if (container.type === "list") this.#items(value as NodeValue[], container);
    else if (container.type === "map") this.#entries(value as NodeObject, container);
    else this.#fields(value as NodeObject, container, required);
  }

  /** Whether a null is allowed, or has been reported. Otherwise it is judged like any other value. */
  #settlesNull(member: MemberShape, form: Test): boolean {
    const container = this.index.containerOf(member);
    if (hasTrait(container, "sparse")) return true;
    if (this.options.loading || container.type === "union") return false;
    const isOptional =
      container.type === "structure" &&
      (hasTrait(container, "input") ||
        hasTrait(member, "clientOptional") ||
        !(hasTrait(member, "required") || (traitValue(member, "default") ?? null) !== null));
    if (isOptional) return this.options.allowNulls === true;
    return this.#report(form(null) ?? { message: "cannot be null" });
  }

  #items(items: readonly NodeValue[], { members }: DataShape): void {
    const member = members.get("member") as MemberShape;
    for (let at = 0; at < items.length; at++) {
      this.#path.push(at);
      this.#visit(items[at], member);
      this.#path.pop();
    }
  }

  #entries(entries: NodeObject, { members }: DataShape): void {
    for (const key of Object.keys(entries)) {
      this.#path.push(key);
      this.#atKey = true;
      this.#visit(key, members.get("key") as MemberShape);
      this.#atKey = undefined;
      this.#visit(entries[key], members.get("value") as MemberShape);
      this.#path.pop();
    }
  }

  #fields(fields: NodeObject, shape: DataShape, required: readonly MemberShape[]): void {
    for (const key of Object.keys(fields)) {
      const member = shape.members.get(key);
      this.#path.push(key);
      if (member) this.#visit(fields[key], member);
      else this.#report(unknownMember(key, shape), true);
      this.#path.pop();
    }
    for (const { name } of required) {
      if (Object.hasOwn(fields, name)) continue;
      const severity = this.options.allowConstraintErrors ? "WARNING" : undefined;
      this.#report({ kind: "form", severity, message: `lacks the required member ${name}` });
    }
  }

  #report(fault: Fault | undefined, atKey = this.#atKey): boolean {
    if (fault) this.#problems.push({ ...fault, path: [...this.#path], atKey });
    return fault !== undefined;
  }
}

const NO_PROBLEMS: readonly ValueProblem[] = [];

function unknownMember(key: string, { id, type, members }: DataShape): Fault {
  return {
    severity: type === "union" ? undefined : "WARNING",
    subId: `UnknownMember.${id}.${key}`,
    message: `has the unknown member ${JSON.stringify(key)}${didYouMean(closest(key, members.keys()))}`,
  };
}
