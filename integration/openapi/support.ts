import { resolve } from "node:path";
import Ajv from "ajv";
import Ajv2020 from "ajv/dist/2020";
import addFormats from "ajv-formats";
import { loadModel } from "swage/model";
import { formatOpenApi, toOpenApi } from "swage/openapi";

export const VERSIONS = ["3.1.0", "3.0.2"] as const;
export const ownModel = (name: string) => loadModel(resolve(`integration/openapi/${name}.smithy`));

/** The default document, as another tool reads it. */
export function documentOf(model, options = {}) {
  const { document, events } = toOpenApi(model, options);
  if (!document) throw new Error(events.map(({ message }) => message).join("\n"));
  return JSON.parse(formatOpenApi(document));
}

function operationsIn(document) {
  const operations = Object.values(document.paths).flatMap((item) => Object.values(item));
  return new Map(operations.map((operation) => [operation.operationId, operation]));
}

const HTTP_DATE = /^[A-Z][a-z]{2}, \d\d [A-Z][a-z]{2} \d{4} \d\d:\d\d:\d\d GMT$/;

/** Gives ajv's complaints about a value, for any schema within the document. */
function validatorOf(document) {
  const ajv = new (document.openapi === "3.1.0" ? Ajv2020 : Ajv)({ strict: false, code: { optimize: false } });
  addFormats(ajv);
  for (const format of ["bigint", "decimal"]) ajv.addFormat(format, true);
  ajv.addFormat("http-date", HTTP_DATE).addSchema({ components: document.components }, "api");
  const compiled = new Map();
  return (schema, value): string[] => {
    const text = JSON.stringify(schema).replaceAll('"$ref":"#/', '"$ref":"api#/');
    if (!compiled.has(text)) compiled.set(text, ajv.compile(JSON.parse(text)));
    const validate = compiled.get(text);
    return validate(value) ? [] : [`${ajv.errorsText(validate.errors)} in ${JSON.stringify(value)}`];
  };
}

/** The ways to read a parameter's text. It is valid if any is. */
function readingsOf(texts: string[], splits: boolean) {
  const typed = (text) => (/^(true|false|-?\d+(\.\d+)?(e[+-]?\d+)?)$/.test(text) ? JSON.parse(text) : text);
  const items = splits ? (texts[0].match(/"(\\.|[^"])*"|\w{3}, [^,]+ GMT|[^, ][^,]*/g) ?? []) : texts;
  return [texts[0], typed(texts[0]), items, items.map(typed)];
}

/** Checks messages against the document, and gives what is wrong with them. */
export function checkerOf(document) {
  const validate = validatorOf(document);
  const operations = operationsIn(document);

  function checkText(name, { schema, required }, texts, splits = false): string[] {
    if (texts[0] === undefined) return required ? [`${name} is missing`] : [];
    const results = readingsOf(texts, splits).map((value) => validate(schema, value));
    return results.some((problems) => problems.length === 0) ? [] : [`${name}: ${results[0]}`];
  }

  function checkBody({ content, required } = {}, type: string | undefined, body = ""): string[] {
    if (body === "") return required ? ["the body is missing"] : [];
    if (!content) return [`there should be no body, but is ${body}`];
    const { schema } =
      (type === undefined ? Object.values(content)[0] : (content[type.split(";")[0]] ?? content["*/*"])) ?? {};
    if (!schema) return [`the type ${type} is not one of ${Object.keys(content)}`];
    const isJson =
      Object.keys(content)[0] === "application/json" && !schema.contentMediaType && schema.format !== "binary";
    return validate(schema, isJson ? JSON.parse(body) : body);
  }

  function responseOf(name, status) {
    const { responses } = operations.get(name);
    return responses[status] ?? responses[`${`${status}`[0]}XX`];
  }

  return {
    requestBody: (name, type, body) => checkBody(operations.get(name).requestBody, type, body),
    responseBody: (name, status, type, body) => checkBody(responseOf(name, status), type, body),
    request(name, { path, query, headers, body }): string[] {
      const operation = operations.get(name);
      const [template] = Object.entries(document.paths).find(([, item]) => Object.values(item).includes(operation));
      const pattern = template
        .replace(/#.*/, "")
        .replace(/[$()*+]/g, "\\$&")
        .replace(/\{(\w+)\}/g, "(?<$1>.+?)");
      const match = new RegExp(`^${pattern}$`).exec(path);
      if (!match) return [`${path} is not ${template}`];
      const sources = {
        path: (key) => [decodeURIComponent(match.groups[key])],
        query: (key) => [query[key] === null ? "" : query[key]].flat(),
        header: (key) => [headers[key.toLowerCase()]],
      };
      const parameters = (operation.parameters ?? []).flatMap((each) =>
        checkText(each.name, each, sources[each.in](each.name), each.in === "header"),
      );
      return [...parameters, ...checkBody(operation.requestBody, headers["content-type"], body)];
    },
    response(name, { status, headers, body }): string[] {
      const response = responseOf(name, status);
      if (!response) return [`the status ${status} is not described`];
      const described = Object.entries(response.headers ?? {});
      return [
        ...described.flatMap(([key, header]) => checkText(key, header, [headers[key.toLowerCase()]], true)),
        ...checkBody(response, headers["content-type"], body),
      ];
    },
  };
}
