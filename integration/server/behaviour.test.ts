import { Readable } from "node:stream";
import { createClient, ServiceError } from "swage";
import { depot, JSON_TYPE, service, VERSIONS } from "./behaviour-support";

const [Missing] = service.operations.Check.errors;
const throwing = (error) => () => {
  throw error;
};

describe.each(VERSIONS)("over %s", (version) => {
  test("the most specific route wins, and each label is decoded once", async () => {
    const { call } = await depot(version);
    const routes = {
      "/at/a+b%2Fc%2541": "Locate a+b/c%41",
      "/at/a//../%2E/b": "LocateFile a//.././b",
      "/at/new?place=x": "LocateNew x",
      "/at/new?place=x&tags": "LocateNew x",
      "/at/old?other&tags=": "LocateTags old",
      "/at/old?tagsmore": "Locate old",
      "/at/new": "400 ValidationException",
      "/at/%E0%A4": "400 SerializationException",
      "/at/100%": "400 SerializationException",
      "/at": "404 UnknownOperationException",
      "//other.test/at/x": "404 UnknownOperationException",
    };
    for (const [path, expected] of Object.entries(routes)) {
      const { status, type, json } = await call("GET", path, { host: "blob.test" });
      expect([path, type ? `${status} ${type}` : `${json.by} ${json.place}`]).toEqual([path, expected]);
    }
    expect(await call("DELETE", "/blob")).toMatchObject({ status: 405, headers: { allow: "POST, GET" } });
  });

  test("media types have no case, and Accept has wildcards and weights", async () => {
    const { call, check } = await depot(version);
    const statuses = [
      [{ "content-type": "Application/JSON ; charset=UTF-8" }, 200],
      [{ "content-type": "application/jsonp" }, 415],
      [{ accept: "text/html, APPLICATION/*;q=0.1" }, 200],
      [{ accept: "*/*, application/json;q=0" }, 406],
      [{ accept: "text/html, *; q=.2, */*; q=.2" }, 200],
      [{ accept: "text/*" }, 406],
    ];
    for (const [headers, status] of statuses)
      expect([headers, (await check({}, headers)).status]).toEqual([headers, status]);
    for (const [method, path] of [
      ["GET", "/at/x"],
      ["POST", "/check"],
    ])
      expect((await call(method, path, { "content-type": "text/csv" })).status).toBe(200);
  });

  test.each([204, 304])("a %d has no body, and the connection goes on", async (status) => {
    const { call } = await depot(version, { fetch: () => ({ status, data: "abc" }) });
    expect(await call("GET", "/blob")).toMatchObject({ status, body: "" });
    expect((await call("GET", "/at/x")).json.place).toBe("x");
  });

  test("the answer to a HEAD has its headers and no body, even for an error", async () => {
    const peek = jest.fn().mockReturnValueOnce({ length: 7 });
    peek.mockImplementation(throwing(new ServiceError({ schema: Missing, data: { hint: "gone" } })));
    const { call } = await depot(version, { peek });
    expect(await call("HEAD", "/check")).toMatchObject({ status: 200, headers: { "content-length": "7" }, body: "" });
    expect(await call("HEAD", "/check")).toMatchObject({ status: 404, headers: { "x-hint": "gone" }, body: "" });
  });

  test("a refusal has a bounded list, and nothing sensitive or internal", async () => {
    const { check } = await depot(version);
    const secret = await check({ secrets: { hunter2: "GOOD", opensesame: "swordfish" }, code: `${"a".repeat(200)}!` });
    expect([secret.status, secret.json.fieldList.length]).toEqual([400, 3]);
    expect(secret.body).not.toMatch(/hunter2|opensesame|swordfish|HUSHED/);
    const mistyped = await check({ secrets: { opensesame: 123456 } });
    expect([mistyped.status, mistyped.body]).toEqual([400, expect.not.stringMatching(/opensesame|123456/)]);
    const many = await check({ grades: Array(50_000).fill("BAD") });
    expect([many.json.fieldList.length, many.json.fieldList[1].path]).toEqual([20, "/grades/1"]);
  });

  test("defaults are filled in both ways, and only modelled members leave", async () => {
    const check = jest.fn(() => ({ name: "n", password: "p" }));
    const answer = await (await depot(version, { check })).check({ isAdmin: true });
    expect(check.mock.calls[0][0]).toEqual({ size: 3, page: 1 });
    expect([answer.json, answer.headers["x-size"]]).toEqual([{ name: "n", page: 1 }, "3"]);
  });

  test("a body that is nested too deeply is a 400", async () => {
    const { call } = await depot(version);
    for (const member of ["extra", "unknown"]) {
      const body = `{"${member}":${"[".repeat(100_000)}${"]".repeat(100_000)}}`;
      expect([member, (await call("POST", "/check", JSON_TYPE, body)).status]).toEqual([member, 400]);
    }
  });

  test.each([
    ["an Error", throwing(new Error("the password is swordfish"))],
    ["undefined", throwing(undefined)],
    ["an AbortError of its own", throwing(new DOMException("swordfish", "AbortError"))],
    ["another operation's error", throwing(new ServiceError({ schema: Missing, data: { message: "swordfish" } }))],
    ["a header with a line break", () => ({ note: "a\r\nset-cookie: swordfish" })],
    ["a status that is none", () => ({ status: 99 })],
    ["no structure", () => "swordfish"],
  ])("a handler that gives %s causes a bare 500", async (_, fetch) => {
    const { call, faults } = await depot(version, { fetch });
    const { status, body, headers } = await call("GET", "/blob");
    expect([status, body, faults.length]).toEqual([500, "{}", 1]);
    expect(JSON.stringify(headers)).not.toContain("swordfish");
  });

  test("a modelled error from a client that the handler calls is a 500", async () => {
    const inner = await depot(version, { check: throwing(new ServiceError({ schema: Missing, data: {} })) });
    const client = createClient(service, { endpoint: inner.url });
    const { check, faults } = await depot(version, { check: () => client.check({}) });
    expect([(await check({})).status, faults[0].name]).toEqual([500, "Missing"]);
    client.destroy();
  });

  test("header text keeps every character, and repeated headers are joined", async () => {
    const { check } = await depot(version);
    const bytes = Buffer.from("é😀").toString("latin1");
    const { headers, json } = await check({ name: "é😀" }, { "x-tag-a": bytes, "x-tag-b": ["1", "2"] });
    expect([headers["x-tag-a"], headers["x-tag-b"], json.name]).toEqual([bytes, "1, 2", "é😀"]);
  });

  test("a stream's headers keep every character too", async () => {
    const { call } = await depot(version, { fetch: () => ({ note: "é😀", data: Readable.from(["abc"]) }) });
    expect(`${Buffer.from((await call("GET", "/blob")).headers["x-note"], "latin1")}`).toBe("é😀");
  });

  test("a header with a space at its end is not lost", async () => {
    const { call } = await depot(version, { fetch: () => ({ note: " padded " }) });
    expect((await call("GET", "/blob")).headers["x-note"]).toBe("padded");
  });
});
