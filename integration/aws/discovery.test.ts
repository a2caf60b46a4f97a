import { s } from "swage";
import { endpointDiscovery } from "swage/aws-services";
import { credentials } from "../../test-support/server";
import { awsTraits, connect, isolateEnvironment, settle, smallService, stoppedClock } from "./support";

const serviceThat = (required: boolean, asked = "") =>
  smallService(`@aws.protocols#awsJson1_0 ${awsTraits("Cells", "cells")}
    @aws.api#clientEndpointDiscovery(operation: DescribeEndpoints, error: Moved)
    service Cells { operations: [DescribeEndpoints, Read, Plain] }
    operation DescribeEndpoints {
      input := { ${asked} }
      output := { @required Endpoints: Endpoints }
    }
    map Identifiers { key: String, value: String }
    list Endpoints { member: Endpoint }
    structure Endpoint { @required Address: String, @required CachePeriodInMinutes: Long }
    @error("client") structure Moved {}
    @aws.api#clientDiscoveredEndpoint(required: ${required})
    operation Read {
      input := { @required @aws.api#clientEndpointDiscoveryId table: String }
      errors: [Moved]
    }
    operation Plain {}`);

const required = serviceThat(true);
const optional = serviceThat(false);
const USUAL = "cells.us-west-2.amazonaws.com";
const isQuestion = ({ headers }) => headers["x-amz-target"].endsWith("DescribeEndpoints");

/** Each question gets the next cell, for ten minutes. `override` may answer any request in its place. */
function open(service, options = {}, override = (_request, _index) => undefined) {
  let cells = 0;
  const { client, sent } = connect(service, options, (request, index) => {
    const listing = () => ({ Endpoints: [{ Address: `cell-${++cells}.example`, CachePeriodInMinutes: 10 }] });
    return override(request, index) ?? (isQuestion(request) ? { body: JSON.stringify(listing()) } : {});
  });
  const trail = () => sent.map((each) => (isQuestion(each) ? "?" : each.headers.host.replace(".example", "")));
  return { client, sent, trail, read: (table = "t") => client.read({ table }) };
}

isolateEnvironment();
const pass = stoppedClock();

describe("required", () => {
  test("calls share one question, and other operations ask none", async () => {
    const { client, sent, read, trail } = open(required);
    await Promise.all([read("a"), read("b")]);
    await client.plain();
    expect([trail(), sent[0].hostname, `${sent[0].bytes}`]).toEqual([["?", "cell-1", "cell-1", USUAL], USUAL, "{}"]);
  });

  test("an endpoint is renewed near its end, and kept if that fails", async () => {
    let down = false;
    const { read, trail } = open(required, {}, (request) =>
      down && isQuestion(request) ? { statusCode: 400 } : undefined,
    );
    for (const minutes of [0, 9, 11]) {
      pass(minutes * 60_000);
      await read();
    }
    pass(9.9 * 60_000);
    await read().then(settle);
    down = true;
    pass(3_600_000);
    await read().then(() => read());
    expect(
      trail()
        .filter((each) => each !== "?")
        .join(),
    ).toBe("cell-1,cell-1,cell-2,cell-2,cell-3,cell-3");
    expect(trail().filter((each) => each === "?")).toHaveLength(4);
  });

  test.each([{ statusCode: 400, body: '{"__type":"Moved"}' }, { statusCode: 421 }])("%j evicts it", async (refusal) => {
    const { read, trail } = open(required, {}, ({ hostname }) => (hostname === "cell-1.example" ? refusal : undefined));
    await read();
    expect(trail()).toEqual(["?", "cell-1", "?", "cell-2"]);
  });

  test("the cache goes by identity, operation and identifiers, and is bounded", async () => {
    const identity = { ...credentials };
    const { read, sent, trail } = open(serviceThat(true, "Operation: String, Identifiers: Identifiers"), {
      credentials: identity,
      endpointCacheSize: 2,
    });
    for (const table of "abacb") await read(table);
    identity.accessKeyId = "AKIDOTHER";
    await read("b");
    expect(trail().join()).toBe("?,cell-1,?,cell-2,cell-1,?,cell-3,?,cell-4,?,cell-5");
    expect(JSON.parse(`${sent[0].bytes}`)).toEqual({ Operation: "Read", Identifiers: { table: "a" } });
  });

  test.each([
    [{ statusCode: 403 }, "403"],
    [{ body: '{"Endpoints":[]}' }, "gave no endpoint"],
    [{ body: '{"Endpoints":[{"Address":"a@b/c"}]}' }, "not a host name"],
  ])("%j fails the call, and is not kept", async (reply, message) => {
    const { read, trail } = open(required, {}, (_, index) => (index === 0 ? reply : undefined));
    await expect(read()).rejects.toThrow(message);
    await read();
    expect(trail()).toEqual(["?", "?", "cell-1"]);
  });

  test("gives way to an endpoint, and otherwise cannot be turned off", async () => {
    const { read, trail } = open(required, { endpoint: "https://mine.example" });
    await read();
    expect(trail()).toEqual(["mine"]);
    await expect(open(required, { endpointDiscoveryEnabled: false }).read()).rejects.toThrow(
      "Read needs endpoint discovery",
    );
    expect(() => open(required, { endpoint: "https://mine.example", endpointDiscoveryEnabled: true })).toThrow(
      "no effect",
    );
  });
});

describe("optional", () => {
  const listed = {
    ...optional,
    extensions: [...optional.extensions, endpointDiscovery(optional.operations.DescribeEndpoints)],
  };

  test.each([
    [optional, {}, {}, [USUAL, USUAL]],
    [optional, { endpointDiscoveryEnabled: true }, {}, [USUAL, "cell-1"]],
    [optional, {}, { AWS_ENABLE_ENDPOINT_DISCOVERY: "1" }, [USUAL, "cell-1"]],
    [listed, { endpointDiscoveryEnabled: true }, {}, [USUAL, "cell-1"]],
  ])("is off by default, and holds no call up", async (service, options, variables, hosts) => {
    Object.assign(process.env, variables);
    const { read, trail } = open(service, options);
    await read()
      .then(settle)
      .then(() => read());
    expect(trail().filter((each) => each !== "?")).toEqual(hosts);
  });

  test("a failure is not asked about again for a minute", async () => {
    const { read, trail } = open(optional, { endpointDiscoveryEnabled: true }, (request) =>
      isQuestion(request) ? { statusCode: 403 } : undefined,
    );
    for (const seconds of [0, 30, 31]) {
      pass(seconds * 1000);
      await read().then(settle);
    }
    expect(trail().sort()).toEqual(["?", "?", USUAL, USUAL, USUAL]);
  });

  test("says what a part of a service lacks", () => {
    const part = s.withOperations(optional, { Read: optional.operations.Read });
    expect(() => open(part, { endpointDiscoveryEnabled: true })).toThrow("needs the operation DescribeEndpoints");
  });
});
