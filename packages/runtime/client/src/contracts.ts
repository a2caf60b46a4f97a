import type { Behaviour } from "@swage/schema";
import type { Signer } from "./call";
import type { Setup } from "./setup";
import type { Stack } from "./stack";

/** A feature that only some services or operations need, so that the others do not bundle it. */
export interface Extension extends Behaviour<"extension"> {
  /** @internal Adds middleware to the operation's own copy of the client's stack. */
  apply(stack: Stack, setup: Setup): void;
  /** @internal Whether it sets `Call.endpoint`, so that the `endpoint` option may be left out. */
  readonly resolvesEndpoint?: boolean;
}

export interface AuthScheme extends Behaviour<"auth"> {
  /** The shape id of the scheme's trait. */
  readonly id: string;
  /** @internal What the user must set, to finish the sentence "Set …". */
  readonly needs: string;
  /** @internal Undefined where the client has no identity for this scheme. */
  plan(setup: Setup): Signer | undefined;
}
