import { findService, lowerService } from "@swage/lowering";
import type { Model } from "@swage/model";
import type { OperationSchema, ServiceSchema } from "@swage/schema";

// biome-ignore lint/suspicious/noExplicitAny: a model that is loaded at run time has no static types
type Untyped = Record<string, any>;

export type DynamicService = ServiceSchema<{ readonly [name: string]: OperationSchema<Untyped, Untyped> }>;

/** A model's service, ready for `createClient`. The id may be left out where the model has only one. */
export function serviceOf(model: Model, id?: string): DynamicService {
  return lowerService(model, findService(model, id)) as DynamicService;
}
