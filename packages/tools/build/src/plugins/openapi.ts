import type { NodeObject } from "@swage/model";
import { formatOpenApi, toOpenApi } from "@swage/openapi";
import type { Plugin } from "./plugin";

export const openapi: Plugin = async ({ settings, model, output, report }) => {
  const { document, fileName, events } = toOpenApi(model, { settings: settings.value as NodeObject });
  events.forEach(report);
  if (document && fileName) await output.write(fileName, formatOpenApi(document));
};
