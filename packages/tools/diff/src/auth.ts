import { asList, definitionOf, type Model, type OperationShape, type ServiceShape, servicesOf } from "@swage/model";
import type { DiffContext } from "./rule";

/** The ids of the schemes that a service or one of its operations accepts, in the order of preference. */
export function authSchemes(model: Model, service: ServiceShape, operation?: OperationShape): string[] {
  const schemes = [...service.traits.keys()].filter((id) =>
    definitionOf(model, id)?.traits.has("smithy.api#authDefinition"),
  );
  const listed = operation?.traits.get("smithy.api#auth") ?? service.traits.get("smithy.api#auth");
  return listed ? asList(listed.value).flatMap((id) => schemes.filter((scheme) => scheme === id)) : schemes.sort();
}

/** The services that both models have, old and new. */
export function keptServices({ oldModel, model }: DiffContext): [ServiceShape, ServiceShape][] {
  return servicesOf(model).flatMap((after): [ServiceShape, ServiceShape][] => {
    const before = oldModel.shapes.get(after.id);
    return before?.type === "service" ? [[before, after]] : [];
  });
}
