import { readdirSync } from "node:fs";
import type { Endpoint } from "@swage/bindings";
import { middleware, parseEndpoint } from "@swage/client";
import { servicesOf } from "@swage/model";
import { lowerFirst } from "@swage/schema";
import { createClient, type OperationSchema, type ReadonlyDocument, type ServiceSchema, s } from "swage";
import { serviceOf } from "swage/dynamic";
import { loadModel } from "swage/model";
import { awsJson1_0 } from "swage/protocols";
import { corpusPath, describeCorpus } from "../../test-support/corpus";
import { credentials } from "../../test-support/server";
import { isolateEnvironment, recorder } from "./support";

type Params = Record<string, ReadonlyDocument>;

interface Case {
  documentation?: string;
  params?: Params;
  operationInputs?: {
    operationName: string;
    operationParams?: Params;
    builtInParams?: Params;
    clientParams?: Params;
  }[];
  expect: { error?: string; endpoint?: { url: string; headers?: Record<string, string[]> } };
}

const OPTIONS: Record<string, string> = {
  "SDK::Endpoint": "endpoint",
  "AWS::Region": "region",
  "AWS::UseFIPS": "useFipsEndpoint",
  "AWS::UseDualStack": "useDualstackEndpoint",
  "AWS::Auth::AccountIdEndpointMode": "accountIdEndpointMode",
  "AWS::S3::Accelerate": "useAccelerateEndpoint",
  "AWS::S3::DisableMultiRegionAccessPoints": "disableMultiRegionAccessPoints",
  "AWS::S3::ForcePathStyle": "forcePathStyle",
  "AWS::S3::UseArnRegion": "useArnRegion",
  "AWS::S3::UseGlobalEndpoint": "useGlobalEndpoint",
  "AWS::STS::UseGlobalEndpoint": "useGlobalEndpoint",
};

function optionsOf({ "AWS::Auth::AccountId": accountId, ...builtIns }: Params = {}, clientParams: Params = {}) {
  return {
    credentials: { ...credentials, accountId },
    ...Object.fromEntries(Object.entries(builtIns).map(([name, value]) => [OPTIONS[name] ?? name, value])),
    ...Object.fromEntries(Object.entries(clientParams).map(([name, value]) => [lowerFirst(name), value])),
  };
}

/** The endpoint that the serializer would be given. */
async function resolve(service: ServiceSchema, operation: OperationSchema, options: object, input: object) {
  const client = createClient(service, {
    protocol: service.protocol ?? awsJson1_0,
    requestHandler: recorder(),
    ...options,
  });
  const stop = middleware(async (_args, _next, { endpoint }) => ({
    response: { statusCode: 200, headers: {} },
    output: { endpoint },
  }));
  client.middlewareStack.add(stop, {
    name: "serializerMiddleware",
    step: "serialize",
    priority: "normal",
    override: true,
  });
  return ((await client.send(operation, input)) as unknown as { endpoint: Endpoint }).endpoint;
}

async function check(resolving: Promise<Endpoint>, { documentation, expect: { endpoint, error } }: Case) {
  const actual = await resolving.catch((failure) => ({ error: failure.message }));
  const headers =
    endpoint?.headers && Object.keys(endpoint.headers).length > 0
      ? Object.fromEntries(Object.entries(endpoint.headers).map(([name, values]) => [name, values.join(",")]))
      : undefined;
  const expected = endpoint
    ? { ...parseEndpoint(endpoint.url), headers }
    : { error: expect.stringContaining(error as string) };
  expect({ documentation, ...actual }).toMatchObject({ documentation, ...expected });
}

async function load(...path: string[]) {
  const model = await loadModel(corpusPath(...path));
  const tests = servicesOf(model)[0].traits.get("smithy.rules#endpointTests")?.value as unknown as {
    testCases: Case[];
  };
  return { service: serviceOf(model), cases: tests.testCases };
}

async function checkOperationInputs(service: ServiceSchema, cases: Case[]) {
  for (const each of cases) {
    for (const { operationName, operationParams = {}, builtInParams, clientParams } of each.operationInputs ?? []) {
      await check(
        resolve(service, service.operations[operationName], optionsOf(builtInParams, clientParams), operationParams),
        each,
      );
    }
  }
}

isolateEnvironment();
// Some of the models have no auth, and a client warns of credentials that it cannot send.
beforeAll(() => {
  jest.spyOn(console, "warn").mockImplementation(() => {});
});

describeCorpus("endpoint tests through the client", () => {
  test.each(readdirSync(corpusPath("endpoint-rules")))("%s", async (file) => {
    const { service, cases } = await load("endpoint-rules", file);
    expect(cases.length).toBeGreaterThan(0);
    for (const each of cases) {
      const staticContextParams = Object.fromEntries(
        Object.entries(each.params ?? {}).map(([name, value]) => [name, { value }]),
      );
      await check(resolve(service, s.operation("example#Probe", { traits: { staticContextParams } }), {}, {}), each);
    }
    // The inputs in this file name an operation, and leave the client's one option to `params`.
    const complete = (each: Case) => ({
      ...each,
      operationInputs: (each.operationInputs ?? []).map((input) => ({ ...input, clientParams: each.params ?? {} })),
    });
    await checkOperationInputs(service, file === "ite.smithy" ? cases.map(complete) : cases);
  });

  test.each(["dynamodb", "s3", "sts"])("the operationInputs of %s", async (name) => {
    const { service, cases } = await load("aws-models", `${name}.json`);
    expect(cases.some((each) => each.operationInputs)).toBe(true);
    await checkOperationInputs(service, cases);
  });
});
