import type { RestOptions } from "@swage/bindings";
import type { Fields } from "@swage/codec";
import type { AggregateSchema } from "@swage/schema";
import type { Format } from "./format";

/** How the server's side of a protocol with HTTP bindings differs from the others'. */
export interface RestStyle extends Format, Pick<RestOptions, "sendsEmptyPayload" | "encodesAllPayloads"> {
  /** Whether an output with no member in the body is sent as an empty structure. */
  readonly writesEmptyDocument: boolean;
  readonly takesUntypedBody: boolean;
  /** Whether a date-time may have an offset from UTC. */
  readonly offsets?: boolean;
  /** The header that names an error. */
  readonly errorHeader?: string;
  /** Writes an error's body, for a protocol that names the error there. `view` has the members that go in it. */
  writeError?(view: AggregateSchema, data: Fields, requestId: string): Uint8Array;
}
