import { asList, fieldOf, type NodeObject, nameOf } from "@swage/model";
import type { Context } from "./context";
import { extensionsOf, externalDocsOf, tagsOf } from "./docs";
import { defined, unlessEmpty } from "./json";
import { pathsOf } from "./operations/paths";
import { referTo } from "./schemas/schema";
import { requirementsOf, securitySchemesOf } from "./security";
import { textOf } from "./traits";

function schemasOf(body: NodeObject, context: Context): NodeObject {
  const { settings, components, names } = context;
  if (settings.keepUnusedComponents || !context.exact) {
    for (const shape of context.shapes.values()) if (names.of(shape) !== undefined) referTo(shape, context);
  }
  return settings.keepUnusedComponents ? components.all() : components.usedBy(body);
}

export function documentOf(context: Context): NodeObject {
  const { service, settings, exact } = context;
  const paths = pathsOf(context);
  const tagged = exact ? [service, ...context.operations] : [service];
  const tags = new Set(tagged.flatMap((shape) => tagsOf(shape, context)));
  const extensions = { ...settings.schemaDocumentExtensions, ...extensionsOf(service, context) };
  const security = requirementsOf(undefined, context);
  const operations = Object.values(paths).flatMap((item) => Object.values(item));
  const requirements = [security, ...operations.map((operation) => fieldOf(operation, "security"))].flatMap(asList);
  const components = defined({
    schemas: unlessEmpty(schemasOf({ paths, extensions }, context)),
    securitySchemes: unlessEmpty(securitySchemesOf(requirements, context)),
  });
  const document = defined({
    openapi: settings.version,
    info: defined({
      title: textOf(service, "title") ?? nameOf(service.id),
      version: service.version ?? "",
      description: textOf(service, "documentation"),
    }),
    // OpenAPI does not know the reference's name for this field.
    [exact ? "externalDocs" : "externalDocumentation"]: externalDocsOf(service, context),
    paths: exact ? paths : unlessEmpty(paths),
    components: unlessEmpty(components),
    security,
    tags: unlessEmpty([...tags].map((name) => ({ name }))),
  });
  return { ...document, ...extensions };
}
