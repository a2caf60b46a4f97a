import { inspect } from "node:util";
import { createClient } from "@swage/client";
import { restJson1 } from "@swage/protocols";
import { s } from "@swage/schema";
import { targetOf } from "@swage/transport";
import { bytes, failureOf, replying } from "../../../../test-support/in-memory";

const sensitive = { sensitive: true } as const;
const Put = s.operation("t#Put", {
  input: s.structure("t#PutInput", {
    path: s.required(s.string("t#Path", sensitive), { httpLabel: true }),
    json: s.member(s.string("t#Json", { ...sensitive, mediaType: "application/json" }), { httpHeader: "x-json" }),
    born: s.member(s.timestamp("t#Born", sensitive), { httpHeader: "x-born" }),
    key: s.blob("t#Key", sensitive),
  }),
  traits: { http: { method: "PUT", uri: "/files/{path+}" } },
});

function clientEchoing(echo, options = {}) {
  const requestHandler = replying((request) => ({ status: 400, body: JSON.stringify({ message: echo(request) }) }));
  return createClient(s.service("t#S", { protocol: restJson1 }), {
    endpoint: "http://t.test",
    requestHandler,
    ...options,
  });
}
const errorFor = (input, echo, options?) => failureOf(clientEchoing(echo, options).send(Put, { path: "p", ...input }));

const path = 'a long folder\'s name, to be sure/é & <b>/"50%41" + more';

test.each([
  ["a greedy label", (request) => targetOf(request).slice("/files/".length)],
  ["a label that is escaped again", (request) => encodeURIComponent(request.path.slice("/files/".length))],
  ["lower-case escapes", () => encodeURI(path).replace(/%../g, (found) => found.toLowerCase())],
  ["a form", () => new URLSearchParams({ path }).toString().slice("path=".length)],
  ["HTML", () => path.replace(/&/g, "&amp;").replace(/[<>'é]/g, (found) => `&#${found.charCodeAt(0)};`)],
  ["JSON in ASCII", () => JSON.stringify(path).slice(1, -1).replace("é", "\\u00e9").replaceAll("/", "\\/")],
  ["Latin-1", () => Buffer.from(path).toString("latin1")],
])("a secret is not shown as %s", async (_, spell) => {
  const error = await errorFor({ path }, (request) => `no [${spell(request)}] here`);
  expect(error.message).toBe("no [<redacted>] here");
  expect(inspect(error)).not.toContain("folder");
});

test.each([
  ["a base64 header", { json: '{"pin":"1234"}' }, ({ headers }) => headers["x-json"]],
  ["a date header", { born: new Date(86_400_000) }, ({ headers }) => headers["x-born"]],
  ["a blob", { key: bytes("open sesame") }, ({ body }) => JSON.parse(Buffer.from(body).toString()).key],
  ["a blob's text", { key: bytes("open sesame") }, () => "open sesame"],
])("nor is %s", async (_, input, echo) => {
  expect((await errorFor(input, (request) => `bad ${echo(request)}.`)).message).toBe("bad <redacted>.");
});

test("nor is one that middleware put in, or a custom signer's credential", async () => {
  const signer = { sign: async (request) => ({ ...request, headers: { authorization: "Custom c2lnbmVk" } }) };
  const client = clientEchoing((request) => `${request.path} ${request.headers.authorization}`, { signer });
  client.middlewareStack.add((next) => () => next({ input: { path: "added later" } }));
  expect((await failureOf(client.send(Put, { path: "p" }))).message).toBe("/files/<redacted> Custom <redacted>");
});

test("nor is the start of one at the end of an excerpt", async () => {
  const requestHandler = replying((request) => ({ status: 400, body: "x".repeat(233) + request.path }));
  const { message } = await errorFor({ path }, undefined, { requestHandler });
  expect(message).toMatch(/x\/files\/<redacted>[%\d]*…$/);
});

test("a message with no secret keeps its escapes", async () => {
  expect((await errorFor({ path }, () => "a%20long &amp; plain one")).message).toBe("a%20long &amp; plain one");
});
