import { asList, asText, fieldOf, isObject, type NodeValue, type ValuePath } from "@swage/model";
import { attributeType, type RuleType, SIGNATURES, UNKNOWN } from "./language";

/** Something at a place in the value of a trait. */
export interface Placed<Subject = string> {
  readonly subject: Subject;
  readonly path: ValuePath;
}

const required = (type: RuleType): RuleType => (type.endsWith("?") ? type.slice(0, -1) : type);

/** Works out the types of the expressions in endpoint rules, and notes what is wrong with them. */
export class ExpressionChecker {
  readonly faults: Placed[] = [];
  /** The uses of what came with version 1.1 of the rules. */
  readonly novelties: Placed[] = [];
  /** The way to the value in hand. */
  readonly path: (string | number)[] = [];
  scope = new Map<string, RuleType>();

  /** In a decision diagram, what is set depends on the way through it, which is not followed here. */
  constructor(private readonly isDiagram: boolean) {}

  fault(subject: string, ...path: ValuePath): RuleType {
    this.faults.push({ subject, path: [...this.path, ...path] });
    return UNKNOWN;
  }

  /** Checks the expression under a key, against a type if one is given. */
  at(key: string | number, expression: NodeValue | undefined, wanted?: RuleType): RuleType {
    this.path.push(key);
    const type = this.#typeOf(expression);
    if (wanted && type !== wanted && type !== UNKNOWN) {
      if (required(type) !== wanted) this.fault(`expected a value of the type ${wanted}, not ${required(type)}`);
      else if (!this.isDiagram) this.fault("this value may not be set: test it with isSet first");
    }
    this.path.pop();
    return type;
  }

  /** Checks a condition, and adds to the scope what its success shows. */
  condition(at: number, condition: NodeValue): void {
    if (!isObject(condition) || condition.fn === undefined) {
      this.fault("a condition must be an object with `fn` and `argv`", at);
      return;
    }
    const type = this.at(at, condition);
    const tested = condition.fn === "isSet" ? asText(fieldOf(asList(condition.argv)[0], "ref")) : undefined;
    if (tested !== undefined) this.scope = new Map(this.scope).set(tested, required(this.scope.get(tested) ?? UNKNOWN));
    const name = asText(condition.assign);
    if (name === undefined) return;
    if (this.scope.has(name) && !this.isDiagram) this.fault(`the name ${name} is already in use`, at, "assign");
    this.scope = new Map(this.scope).set(name, required(type));
  }

  #typeOf(expression: NodeValue | undefined): RuleType {
    if (typeof expression === "string") return expression.includes("{") ? this.#template(expression) : "string";
    if (typeof expression === "boolean") return "boolean";
    if (typeof expression === "number") return "integer";
    if (Array.isArray(expression)) {
      for (let at = 0; at < expression.length; at++) this.at(at, expression[at]);
      return "array";
    }
    if (!isObject(expression)) return this.fault("expected an expression");
    if (typeof expression.ref === "string") return this.#variable(expression.ref);
    if (expression.fn !== undefined) return this.#call(`${expression.fn}`, expression.argv);
    for (const key in expression) this.at(key, expression[key]);
    return "record";
  }

  #variable(name: string): RuleType {
    return this.scope.get(name) ?? (this.isDiagram ? UNKNOWN : this.fault(`${name} is no parameter or variable`));
  }

  #template(template: string): RuleType {
    for (const [text, name, path] of template.matchAll(/\{\{|\{(?:([^{}#]*)(?:#([^{}]*))?\})?/g)) {
      if (text === "{{") continue;
      if (name === undefined) return this.fault("the template has a `{` that is not closed");
      const type = path === undefined ? this.#variable(name) : this.#attribute(this.#variable(name), path);
      if (type !== "string" && type !== UNKNOWN && !(this.isDiagram && type === "string?"))
        this.fault(`${text} must be a string that is set`);
    }
    return "string";
  }

  #attribute(type: RuleType, path: string): RuleType {
    if (path.includes("[-")) this.novelties.push({ subject: "a negative index", path: [...this.path] });
    if (type.endsWith("?") && !this.isDiagram)
      return this.fault(`the value that has ${path} may not be set: test it with isSet first`);
    return attributeType(required(type), path) ?? this.fault(`a value of the type ${type} has no attribute ${path}`);
  }

  #call(name: string, argv: NodeValue | undefined): RuleType {
    if (!Array.isArray(argv)) return this.fault("a call needs `argv`, an array");
    if (name === "split" || name === "ite" || name === "coalesce")
      this.novelties.push({ subject: name, path: [...this.path] });
    const signature = SIGNATURES.get(name);
    const count = signature ? signature.length - 1 : ARITIES.get(name);
    if (count === undefined) return this.fault(`there is no function ${name}`, "fn");
    if (name === "coalesce" ? argv.length < count : argv.length !== count)
      return this.fault(`${name} takes ${count} arguments, not ${argv.length}`, "argv");
    this.path.push("argv");
    const types = argv.map((arg, at) =>
      this.at(at, arg, signature?.[at] ?? (name === "ite" && at === 0 ? "boolean" : undefined)),
    );
    this.path.pop();
    if (signature) return signature[count];
    if (name === "isSet") return "boolean";
    if (name === "getAttr") return this.#attribute(types[0], `${argv[1]}`);

    const choices = name === "ite" ? types.slice(1) : types;
    if (choices.includes(UNKNOWN)) return UNKNOWN;
    if (new Set(choices.map(required)).size > 1)
      return this.fault(`the values that ${name} chooses among must be of one type`);
    const isOptional = (type: RuleType): boolean => type.endsWith("?");
    return required(choices[0]) + ((name === "ite" ? choices.some(isOptional) : choices.every(isOptional)) ? "?" : "");
  }
}

/** The functions that take values of any type. `coalesce` may have more. */
const ARITIES: ReadonlyMap<string, number> = new Map(Object.entries({ isSet: 1, getAttr: 2, ite: 3, coalesce: 2 }));
