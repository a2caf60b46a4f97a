import type { Extension } from "@swage/client";
import type { OperationSchema, ServiceTraits } from "@swage/schema";

/** The extensions that every operation of a service needs. */
export function serviceExtensions(_traits: ServiceTraits): Extension[] {
  return [];
}

/** The extensions that only this operation needs. */
export function operationExtensions(_service: ServiceTraits, _operation: OperationSchema): Extension[] {
  return [];
}
