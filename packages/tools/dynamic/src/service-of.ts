import { findService, lowerService } from "@swage/lowering";
import type { Model } from "@swage/model";
import type { OperationSchema, ServiceSchema } from "@swage/schema";

// biome-ignore lint/suspicious/noExplicitAny: a model that is loaded at run time has no static types
type Untyped = Record<string, any>;

/** `Name` lists the operations that it is taken to have, for the compiler alone. */
export type DynamicService<Name extends string = string> = ServiceSchema<{
  readonly [Each in Name]: OperationSchema<Untyped, Untyped>;
}>;

/** A model's service, ready for `createClient`. The id may be left out where the model has only one. */
export function serviceOf<Name extends string = string>(model: Model, id?: string): DynamicService<NoInfer<Name>> {
  return lowerService(model, findService(model, id)) as DynamicService<Name>;
}
