import type { StaticErrorSchema } from "@smithy/types";
import type { ExceptionClass, ProtocolSettings } from "../dialect";
import { queryCodeOf } from "../schemas/traits";

const ERROR = -3;

interface Registered {
  readonly schema: StaticErrorSchema;
  readonly Class: ExceptionClass;
}

function find(settings: ProtocolSettings, matches: (schema: StaticErrorSchema) => boolean): Registered | undefined {
  for (const registry of settings.errorTypeRegistries ?? []) {
    const isMatch = (found: unknown): boolean =>
      Array.isArray(found) && found[0] === ERROR && matches(found as StaticErrorSchema);
    const schema = registry.find(isMatch) as StaticErrorSchema | undefined;
    const Class = schema && (registry.getErrorCtor(schema) as ExceptionClass | undefined);
    if (schema && Class) return { schema, Class };
  }
  return undefined;
}

/** By the shape's name, with the service's own namespace first. */
export function errorNamed(settings: ProtocolSettings, name: string): Registered | undefined {
  return (
    find(settings, ([, namespace, own]) => own === name && namespace === settings.defaultNamespace) ??
    find(settings, ([, , own]) => own === name)
  );
}

export function errorWithQueryCode(settings: ProtocolSettings, code: string): Registered | undefined {
  return find(settings, ([, , , traits]) => queryCodeOf(traits) === code);
}

/** An instance of the service's base exception, such as `S3ServiceException`. */
export function baseException(settings: ProtocolSettings, name: string): Error {
  const base = find(settings, ([, namespace]) => namespace.startsWith("smithy.ts.sdk.synthetic."));
  return base ? new base.Class({ name }) : Object.assign(new Error(), { name });
}
