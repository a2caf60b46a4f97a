import fc from "fast-check";
import { createClient, ServiceError, s } from "swage";
import { eventStreams as eventSupport, restJson1 } from "swage/protocols";
import { createServer } from "swage/server";
import { failureOf } from "../../test-support/in-memory";
import { expectSame } from "../codecs/canonical";
import {
  boundErrors,
  boundRequests,
  boundResponses,
  documents,
  eventStreams,
  forms,
  PROTOCOLS,
} from "./property-cases";

const settings = {
  seed: Number(process.env.SWAGE_FUZZ_SEED ?? 1),
  numRuns: Number(process.env.SWAGE_PROPERTY_RUNS ?? 60),
  endOnFailure: !process.env.SWAGE_PROPERTY_RUNS,
};
const forAll = (arbitraries, check) => fc.assert(fc.asyncProperty(fc.record(arbitraries), check), settings);
const VERSIONS = fc.constantFrom("http/1.1", "h2");
jest.setTimeout(1500 * settings.numRuns);

/** Gives `use` a client of a service with one operation, `Call`, which `handler` serves on a socket. */
async function across(protocol, { uri = "/call", version = "http/1.1", ...definition }, handler, use) {
  const Call = s.operation("t#Call", { ...definition, traits: { http: { method: "POST", uri } } });
  const traits = { httpVersions: { http: [version] } };
  const service = s.service("t#Service", { version: "1", protocol, operations: { Call }, traits });
  const faults = [];
  const server = await createServer(service, { call: handler }, { onError: (error) => faults.push(error) }).listen();
  const client = createClient(service, { endpoint: server.url, maxAttempts: 1 });
  try {
    await use(client);
  } finally {
    client.destroy();
    await server.close();
    expect(faults).toEqual([]);
  }
}

async function collected(events, into = []) {
  for await (const event of events) into.push(event);
  return into;
}

describe.each(PROTOCOLS)("$name", ({ protocol, format, isRest, isForm }) => {
  test("an input and an output arrive unchanged", () => {
    const input = isRest ? boundRequests(format) : isForm ? forms(format) : documents(format);
    const output = isRest ? boundResponses(format) : documents(format);
    return forAll({ input, output, version: VERSIONS }, async ({ input, output, version }) => {
      const definition = {
        version,
        uri: isRest ? "/{label}/and/{greedy+}" : "/",
        input: s.structure("t#Input", input.members),
        output: s.structure("t#Output", output.members),
      };
      let received: unknown;
      const handler = (given) => {
        received = given;
        return output.value;
      };
      await across(protocol, definition, handler, async (client) => {
        const answer = await client.call(input.value);
        expectSame(received, input.value);
        expectSame(Object.fromEntries(Object.entries(answer).filter(([name]) => name !== "$metadata")), output.value);
      });
    });
  });

  test("an error arrives unchanged", () => {
    const error = isRest ? boundErrors(format) : documents(format);
    return forAll({ error, httpError: fc.constantFrom(400, 404, 409, 503) }, async ({ error, httpError }) => {
      const fault = httpError < 500 ? "client" : "server";
      const schema = s.structure("t#Refusal", error.members, { error: fault, httpError });
      const handler = () => {
        throw new ServiceError({ schema, data: error.value });
      };
      await across(protocol, { errors: [schema] }, handler, async (client) => {
        const thrown = await failureOf(client.call());
        expect([ServiceError.is(thrown, schema), thrown.$metadata.httpStatusCode]).toEqual([true, httpError]);
        expectSame(thrown.data, error.value);
      });
    });
  });

  if (isForm) return;
  test("events arrive unchanged both ways, after the other members and before an error", () => {
    const around = isRest ? fc.constant({ members: {}, value: {} }) : documents(format);
    const arbitraries = { stream: eventStreams(format), around, error: documents(format) };
    return forAll(arbitraries, async ({ stream, around, error }) => {
      const failed = s.structure("t#Failed", error.members, { error: "client" });
      const union = s.union("t#Events", { ...stream.variants, failed }, { streaming: true });
      const message = s.structure("t#Message", { ...around.members, events: s.member(union, { httpPayload: true }) });
      const heard = [];
      async function* echo(events) {
        yield* await collected(events, heard);
        throw new ServiceError({ schema: failed, data: error.value });
      }
      const handler = ({ events, ...others }) => ({ ...others, events: echo(events) });
      const definition = { input: message, output: message, extensions: [eventSupport] };
      await across(protocol, definition, handler, async (client) => {
        const { events, $metadata, ...others } = await client.call({ ...around.value, events: stream.events });
        const echoed = [];
        const thrown = await failureOf(collected(events, echoed));
        if (!ServiceError.is(thrown, failed)) throw thrown;
        expectSame([others, heard, echoed, thrown.data], [around.value, stream.events, stream.events, error.value]);
      });
    });
  });
});

test("an item of a header keeps the white space that HTTP does not count as padding", async () => {
  const names = s.member(s.list("t#Names", s.string()), { httpHeader: "X-Names" });
  const message = s.structure("t#Message", { names });
  const value = { names: ["a\u00a0", "\ufeff", "b c\u3000"] };
  await across(
    restJson1,
    { input: message, output: message },
    (input) => input,
    async (client) => {
      expect((await client.call(value)).names).toEqual(value.names);
    },
  );
});
