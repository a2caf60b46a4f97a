import { convert, put } from "./support";

const MODEL = put("count: Integer");
const withSettings = (settings, model = MODEL) => convert(model, { settings });

test("any settings give the reference's document, in the reference's file", () => {
  expect(withSettings({})).toMatchObject({
    document: { openapi: "3.0.2" },
    schemas: { PutRequestContent: { properties: { count: { type: "number" } } } },
    fileName: "Shop.openapi.json",
    events: [],
  });
});

test("each of Swage's defaults is a setting", () => {
  expect(withSettings({ defaults: "swage" }).document).toEqual(convert(MODEL).document);
  expect(Object.keys(withSettings({ bodyNames: "structure" }).schemas)).toEqual(["PutInput"]);
  expect(Object.keys(withSettings({ defaults: "swage", bodyNames: "content" }).schemas)).toEqual(["PutRequestContent"]);
});

test("an unknown setting is a warning, and a wrong value a refusal", () => {
  const unknown = withSettings({ useIntegerTypes: true });
  expect(unknown.events).toEqual(["WARNING OpenApi.UnknownSetting -"]);
  expect(unknown.messages).toMatch(/"useIntegerTypes".*Did you mean useIntegerType\?/);
  for (const settings of [{ version: "2.0" }, { tags: "yes" }, { "disable.title": true }, { jsonAdd: { info: 1 } }]) {
    expect(withSettings(settings)).toMatchObject({ document: undefined, events: ["ERROR OpenApi.Setting -"] });
  }
});

test("an old name of a setting still works", () => {
  const { document, events } = withSettings({ "openapi.aws.jsonContentType": "text/json" });
  expect(Object.keys(document.paths["/"].post.requestBody.content)).toEqual(["text/json"]);
  expect(events).toEqual(["WARNING OpenApi.DeprecatedSetting -"]);
});

test("jsonAdd makes the objects on its way, inserts into arrays, and says where it cannot", () => {
  const jsonAdd = { "/a~1b/list": [1, 3], "/a~1b/list/1": 2, "/a~1b/list/-": 4, "/a~1b/list/9": 5, "/__proto__/x": 1 };
  const { document, messages } = withSettings({ jsonAdd });
  expect(document["a/b"]).toEqual({ list: [1, 2, 3, 4] });
  expect(Object.keys(document)).toContain("__proto__");
  expect(messages).toBe('"jsonAdd" found no place at /a~1b/list/9');
});

test("two shapes that would have one name are refused", () => {
  const model = `${put("a: A_1, b: A1")}structure A_1 {}\nstructure A1 {}`;
  expect(withSettings({ alphanumericOnlyRefs: true }, model).events).toEqual([
    "ERROR OpenApi.NameConflict example#A_1",
  ]);
});

test("a protocol that OpenAPI cannot describe is refused, unless the service has another", () => {
  const refused = convert(MODEL, {}, "@aws.protocols#awsJson1_0");
  expect(refused).toMatchObject({ document: undefined, events: ["ERROR OpenApi.Protocol example#Shop"] });
  expect(refused.messages).toContain("aws.protocols#awsJson1_0 cannot be converted");
  expect(convert(MODEL, {}, "@aws.protocols#awsJson1_0 @aws.protocols#restJson1").events).toEqual([]);
});

test("a model can suppress a warning, or make it fail", () => {
  const model = `@endpoint(hostPrefix: "a.")${MODEL}`;
  expect(convert(`@suppress(["OpenApi"])${model}`).events).toEqual(["SUPPRESSED OpenApi.UnsupportedTrait example#Put"]);
  const strict = 'metadata severityOverrides = [{ id: "OpenApi", namespace: "*", severity: "DANGER" }]';
  expect(convert(model, {}, undefined, strict).document).toBeUndefined();
});
