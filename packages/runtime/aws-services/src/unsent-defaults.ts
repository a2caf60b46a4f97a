import type { Protocol } from "@swage/bindings";
import type { Extension } from "@swage/client";
import { planCache } from "@swage/codec";
import { type AggregateSchema, membersOf } from "@swage/schema";

/** The same shape with every structure in it marked as an input, whose defaults are left to the service. */
const asInput: (schema: AggregateSchema) => AggregateSchema = /* @__PURE__ */ planCache((schema) => ({
  ...schema,
  traits: { ...schema.traits, input: true },
  members: () =>
    Object.fromEntries(
      membersOf(schema).map(({ name, target, traits }) => [
        name,
        { target: "members" in target ? asInput(target) : target, traits },
      ]),
    ),
}));

/** Sends no member that the caller left out, at any depth. AWS's services refuse some of their models' own defaults. */
export const unsentDefaults: Extension = {
  role: "extension",
  name: "unsentDefaults",
  configure(options, _, service) {
    const protocol = (options.protocol ?? service.protocol) as Protocol | undefined;
    if (!protocol?.plan) return;
    options.protocol = {
      ...protocol,
      plan: (whole, operation, settings) =>
        protocol.plan(whole, { ...operation, input: asInput(operation.input) }, settings),
    } satisfies Protocol;
  },
  apply() {},
};
