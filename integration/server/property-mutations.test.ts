import { crc32 } from "node:zlib";
import { collect, targetOf } from "@swage/transport";
import { createClient, s, validate } from "swage";
import { requestCompression } from "swage/aws";
import { eventStreams } from "swage/protocols";
import { createServer } from "swage/server";
import { everything, everythingValue } from "../../test-support/everything";
import { fuzz } from "../../test-support/fuzz";
import { PROTOCOLS } from "./property-cases";

const Word = s.string("t#Word", { pattern: "^[a-z]+$", length: { min: 2, max: 8 } });
const Words = s.list("t#Words", Word, { uniqueItems: true, length: { max: 3 } });
const Colour = s.enum("t#Colour", ["RED", "GREEN"]);
const Limited = s.structure("t#Limited", {
  word: s.required(Word),
  words: Words,
  colours: s.map("t#Colours", { key: Word, value: Colour }),
  level: s.member(s.byte(), { range: { min: 1, max: 9 }, default: 5 }),
  share: s.member(s.bigDecimal(), { range: { min: 0, max: 1 } }),
});
const limited = { word: "one", words: ["aa", "ab"], colours: { sky: "RED" }, level: 7, share: "0.5" };

const Input = s.structure("t#Input", {
  id: s.required(s.short(), { httpLabel: true, range: { min: 1 } }),
  key: s.required(s.string(), { httpLabel: true, length: { max: 9 } }),
  since: s.member(s.timestamp(), { httpQuery: "since" }),
  words: s.member(Words, { httpQuery: "word" }),
  dates: s.member(s.list("t#Dates", s.timestamp()), { httpHeader: "X-Dates" }),
  ratio: s.member(s.float(), { httpHeader: "X-Ratio" }),
  tags: s.member(s.map("t#Tags", { value: Colour }), { httpPrefixHeaders: "X-Tag-" }),
  limited: s.required(Limited),
  everything,
});
const head = { id: 12, key: "a/é", since: new Date(1500), words: ["up", "down"], ratio: 0.5, tags: { a: "RED" } };
const input = { ...head, dates: [new Date(0), new Date(1e12)], limited };

const Event = s.structure("t#Event", { at: s.member(s.timestamp(), { eventHeader: true }), limited: Limited });
const Events = s.union("t#Events", { event: Event }, { streaming: true });
const operations = {
  Call: s.operation("t#Call", {
    input: Input,
    extensions: [requestCompression],
    traits: { http: { method: "POST", uri: "/call/{id}/{key+}" }, requestCompression: { encodings: ["gzip"] } },
  }),
  Feed: s.operation("t#Feed", {
    input: s.structure("t#FeedInput", { events: s.member(Events, { httpPayload: true }) }),
    extensions: [eventStreams],
    traits: { http: { method: "POST", uri: "/feed" } },
  }),
};

let accepted = 0;
function expectValid(schema, value) {
  // What a handler throws comes to onError.
  const problems = validate(schema, value);
  if (problems.length > 0) throw new Error(`An invalid input got through: ${JSON.stringify(problems)}`);
  accepted++;
}
const handlers = {
  call: (given) => expectValid(Input, given),
  async feed({ events }) {
    for await (const { event } of events) if (event) expectValid(Event, event);
  },
};
const faults = [];
const services = PROTOCOLS.map(({ protocol }) => s.service("t#Service", { version: "1", protocol, operations }));
const servers = services.map((service) => createServer(service, handlers, { onError: (error) => faults.push(error) }));

/** Gives a frame the length and checksums that a mutation would otherwise be stopped by. */
function resealed(frame: Buffer) {
  if (frame.length < 16) return frame;
  frame.writeUInt32BE(frame.length, 0);
  frame.writeUInt32BE(crc32(frame.subarray(0, 8)), 8);
  frame.writeUInt32BE(crc32(frame.subarray(0, -4)), frame.length - 4);
  return frame;
}

/** A request as bytes to mutate: the protocol's number, then much as HTTP/1.1 has it. */
function flattened(index: number, request, body: Uint8Array) {
  const headers = Object.entries(request.headers).filter(([name]) => !/^(host|content-length|amz-|user-)/.test(name));
  const lines = [request.method, targetOf(request), ...headers.map((pair) => pair.join(":"))];
  return Buffer.concat([Uint8Array.of(index), Buffer.from(`${lines.join("\n")}\n\n`), body]);
}

class Refused extends Error {}

async function send(bytes: Uint8Array) {
  const [start, ...rest] = Buffer.from(bytes).toString("latin1", 1).split("\n\n");
  const [method, path = "", ...lines] = start.split("\n");
  const headers = Object.fromEntries(lines.map((line) => /^([^:]*):?(.*)/s.exec(line).slice(1)));
  const content = Buffer.from(rest.join("\n\n"), "latin1");
  const body = /eventstream/.test(headers["content-type"]) ? resealed(content) : content;
  const server = servers[(bytes[0] ?? 0) % servers.length];
  const { response } = await server.handle({ method, path, headers, body, hostname: "service.test" });
  if (faults.length > 0) throw faults.pop();
  if (response.statusCode >= 400 && response.statusCode < 500) throw new Refused(`${Buffer.from(response.body)}`);
  if (response.statusCode !== 200) throw new Error(`The status is ${response.statusCode}`);
}

const seeds = [];
beforeAll(async () => {
  for (const [index, { isForm }] of PROTOCOLS.entries()) {
    async function handle(request) {
      const body = await collect(request.body);
      seeds.push(flattened(index, request, body));
      return servers[index].handle({ ...request, body });
    }
    const options = { endpoint: "http://service.test", requestHandler: { handle } };
    const client = createClient(services[index], options);
    await createClient(services[index], { ...options, requestMinCompressionSizeBytes: 0 }).call(input);
    await client.call(input);
    await client.call({ ...input, everything: { ...everythingValue, map: { a: "b" }, flat: [{ text: "" }] } });
    if (!isForm) await client.feed({ events: [{ event: { at: new Date(7), limited } }] });
  }
});

test("each request is accepted before it is mutated", async () => {
  accepted = 0;
  for (const seed of seeds) await send(seed);
  expect(accepted).toBe(seeds.length);
});

fuzz({ name: "a server", seeds, run: send, accepts: (error) => error instanceof Refused });
