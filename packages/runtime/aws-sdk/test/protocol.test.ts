// What needs no SDK. The tests beside real clients are in integration/drop-in.
import { SerdeError } from "@swage/codec";
import { bytes, failureOf, text } from "../../../../test-support/in-memory";
import { AwsJson1_1Protocol, AwsRestJsonProtocol, AwsRestXmlProtocol } from "../src";

const settings = { defaultNamespace: "example", serviceTarget: "Service" };
const context = { endpoint: async () => ({ protocol: "https:", hostname: "example", path: "/base/" }) };
const Tree = [3, "example", "Tree", 0, ["at", "children"], [4, [1, "example", "Trees", 0, () => Tree]]];
const operationOf = (input, traits = {}) => ({ namespace: "example", name: "Call", traits, input, output: input });

test("plans again for an operation of the same name with other schemas", async () => {
  const protocol = new AwsJson1_1Protocol(settings);
  const bodyFor = async (input) =>
    text((await protocol.serializeRequest(operationOf(input, 0), { at: 1 }, context)).body);
  expect([await bodyFor(Tree), await bodyFor("unit"), await bodyFor(Tree)]).toEqual(['{"at":1}', "{}", '{"at":1}']);
});

test("sends headers from properties that are inherited or not enumerable", async () => {
  const names = ["a", "b", "c", "d", "e"];
  const Input = [3, "example", "Input", 0, names, names.map((name) => [0, { httpHeader: name }])];
  const operation = operationOf(Input, { http: ["GET", "/path?flag&k=v", 200] });
  for (const input of [Object.defineProperty({ a: "1" }, "b", { value: "2" }), Object.create({ a: "1", b: "2" })]) {
    const { path, query, headers } = await new AwsRestJsonProtocol(settings).serializeRequest(
      operation,
      input,
      context,
    );
    expect([path, query, headers]).toEqual(["/base/path", { flag: "", k: "v" }, { a: "1", b: "2" }]);
  }
});

test("stops at its limits, also on an input that holds itself", async () => {
  const cycle = { at: 1, children: [] };
  cycle.children.push(cycle);
  const error = await failureOf(new AwsJson1_1Protocol(settings).serializeRequest(operationOf(Tree), cycle, context));
  expect([error instanceof SerdeError, error.limit]).toEqual([true, "depth"]);
  const small = new AwsJson1_1Protocol({ ...settings, limits: { bodyBytes: 1 } });
  const response = { statusCode: 200, headers: {}, body: bytes("{}") };
  expect((await failureOf(small.deserializeResponse(operationOf(Tree), context, response))).limit).toBe("bodyBytes");
});

test("throws a plain Error where there are no exception classes", async () => {
  const response = {
    statusCode: 400,
    headers: {},
    body: bytes('{"__type":"a#Bad","Message":"no","__proto__":{"x":1}}'),
  };
  const error = await failureOf(
    new AwsJson1_1Protocol(settings).deserializeResponse(operationOf(Tree), context, response),
  );
  expect([Object.getPrototypeOf(error), error.name, error.message, error.$fault]).toEqual([
    Error.prototype,
    "Bad",
    "no",
    "client",
  ]);
});

test("has a payload codec", () => {
  const codec = new AwsRestXmlProtocol({ ...settings, xmlNamespace: "urn:x" }).getPayloadCodec();
  const serializer = codec.createSerializer();
  serializer.write(Tree, { at: 0 });
  const xml = text(serializer.flush());
  expect(xml).toBe('<Tree xmlns="urn:x"><at>1970-01-01T00:00:00Z</at></Tree>');
  expect(codec.createDeserializer().read(Tree, xml)).toEqual({ at: new Date(0) });
});

test("moves a request to an endpoint", () => {
  const protocol = new AwsRestJsonProtocol(settings);
  const request = new (protocol.getRequestType())({ method: "GET", query: { a: "1" }, headers: { b: "2" } });
  protocol.updateServiceEndpoint(request, { url: new URL("http://other:81/p?c=3"), headers: { d: ["4", "5"] } });
  expect(request).toEqual({
    method: "GET",
    protocol: "http:",
    hostname: "other",
    port: 81,
    path: "/p",
    query: { a: "1", c: "3" },
    headers: { b: "2", d: "4, 5" },
  });
});

test("says how it is to be made", () => {
  expect(() => new AwsJson1_1Protocol()).toThrow("Give the class itself");
});
