import type { Fields } from "@swage/codec";
import type { Behaviour, OperationSchema, ServiceSchema } from "@swage/schema";
import type { Signer } from "./call";
import type { Setup } from "./setup";
import type { Stack } from "./stack";

/** What an option's value must be, in words and as a test. */
export type Rule = readonly [expected: string, test: (value: unknown) => boolean];
export type OptionRules = Record<string, Rule>;

interface Configurable {
  /** @internal Before a client's options are checked: adds rules for its own, and fills in those left out. */
  readonly configure?: (options: Fields, rules: OptionRules, service: ServiceSchema) => void;
}

/** A feature that only some services or operations need, so that the others do not bundle it. */
export interface Extension extends Behaviour<"extension">, Configurable {
  /** @internal The operation that it calls, where the function of its name made it from one. */
  readonly operation?: OperationSchema;
  /** @internal Adds middleware to the operation's own copy of the client's stack. */
  apply(stack: Stack, setup: Setup): void;
  /** @internal Whether it sets `Call.endpoint`, so that the `endpoint` option may be left out. */
  readonly resolvesEndpoint?: boolean;
}

export interface AuthScheme extends Behaviour<"auth">, Configurable {
  /** The shape id of the scheme's trait. */
  readonly id: string;
  /** @internal What the user must set, to finish the sentence "Set …". */
  readonly needs: string;
  /** @internal Undefined where the client has no identity for this scheme. */
  plan(setup: Setup): Signer | undefined;
}
