/** A literal, a template string, a `{ ref }`, a function call, or a list or record of those. */
export type Expression = boolean | number | string | object;

export interface Condition {
  readonly fn: string;
  readonly argv: readonly Expression[];
  readonly assign?: string;
}

export interface Parameter {
  readonly type: string;
  readonly builtIn?: string;
  readonly default?: unknown;
  readonly required?: boolean;
}

/** Has one of `endpoint`, `error` and `rules`. */
export interface Rule {
  readonly conditions?: readonly Condition[];
  readonly endpoint?: {
    readonly url: Expression;
    readonly properties?: object;
    readonly headers?: object;
  };
  readonly error?: Expression;
  readonly rules?: readonly Rule[];
}

export type Parameters = Readonly<Record<string, Parameter>>;

export interface RuleSet {
  readonly parameters?: Parameters;
  readonly rules: readonly Rule[];
}

export interface Bdd {
  readonly parameters?: Parameters;
  readonly conditions: readonly Condition[];
  readonly results: readonly Rule[];
  readonly root: number;
  readonly nodes: string;
}

/** The values of parameters, and of the variables that conditions assign. */
export type Values = Record<string, unknown>;

/** Rules give each header a list of values, which is sent as one line. */
export interface RuleEndpoint<Header = string[]> {
  readonly url: string;
  readonly properties?: Record<string, unknown> | undefined;
  readonly headers?: Record<string, Header> | undefined;
}

/** A planned rule set or decision diagram. */
export interface Resolver<Header = string[]> {
  readonly parameters: Parameters;
  /** Throws an `EndpointError` where the rules give no endpoint. */
  resolve(values: Values): RuleEndpoint<Header>;
}

export class EndpointError extends Error {
  override name = "EndpointError";
}
