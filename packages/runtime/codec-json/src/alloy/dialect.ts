import type { Codec } from "@swage/codec";
import { type Member, membersOf, type Schema, traitOf } from "@swage/schema";
import { codecsFor, type JsonOptions } from "../codec";
import type { Dialect } from "../planner";
import { discriminatedReader, discriminatedWriter } from "./discriminated";
import { openReader, openWriter } from "./json-unknown";
import { untaggedReader, untaggedWriter } from "./untagged";

const catchAllOf = (schema: Schema): Member | undefined =>
  membersOf(schema).find((member) => member.traits.jsonUnknown);

export const alloy: Dialect = {
  reader(schema, planner) {
    const { untagged, discriminated } = schema.traits;
    if (untagged) return untaggedReader(schema, planner);
    const rest = catchAllOf(schema);
    if (rest) return openReader(schema, rest, planner);
    return discriminated === undefined ? undefined : discriminatedReader(schema, discriminated, planner);
  },
  writer(schema, planner) {
    const { untagged, discriminated } = schema.traits;
    if (untagged) return untaggedWriter(schema, planner);
    const rest = catchAllOf(schema);
    if (rest) return openWriter(schema, rest, planner);
    return discriminated === undefined ? undefined : discriminatedWriter(schema, discriminated, planner);
  },
  isNullable: (member) => traitOf(member, "nullable") === true,
};

/** A JSON codec. It knows Smithy's traits, and alloy's `untagged`, `discriminated`, `jsonUnknown` and `nullable`. */
export const jsonCodec: (options?: JsonOptions) => Codec = /* @__PURE__ */ codecsFor(alloy);
