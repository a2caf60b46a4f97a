// Random messages for a client and a server to exchange. Each is a structure's members, and a value of them that the
// wire can tell from every other.
import fc from "fast-check";
import { s } from "swage";
import * as protocols from "swage/protocols";
import { type Format, samples, simpleShapes } from "../codecs/arbitraries";

export interface Message {
  members: Record<string, object>;
  value: Record<string, unknown>;
}
type Messages = fc.Arbitrary<Message>;
type Part = [name: string, target: object, traits: object, value: unknown];

const FULL = { documents: true, sparse: true, xml: false };
const XML = { documents: false, sparse: false, xml: true };
const FORMATS = {
  restJson1: FULL,
  simpleRestJson: FULL,
  restXml: XML,
  awsJson1_0: FULL,
  awsJson1_1: FULL,
  rpcv2Json: FULL,
  rpcv2Cbor: FULL,
  awsQuery: XML,
  ec2Query: XML,
};

export const PROTOCOLS = Object.entries(FORMATS).map(([name, format]) => ({
  name,
  format,
  // biome-ignore lint/performance/noDynamicNamespaceImportAccess: nothing bundles a test
  protocol: protocols[name],
  isRest: /rest/i.test(name),
  isForm: /Query/.test(name),
}));

const messageOf = (parts: (Part | null)[]): Message => {
  const present = parts.filter(Boolean);
  return {
    members: Object.fromEntries(present.map(([name, target, traits]) => [name, s.member(target, traits)])),
    value: Object.fromEntries(present.flatMap(([name, , , value]) => (value === undefined ? [] : [[name, value]]))),
  };
};

const joined = (...messages: Messages[]): Messages =>
  fc.tuple(...messages).map((all) => ({
    members: Object.fromEntries(all.flatMap(({ members }) => Object.entries(members))),
    value: Object.fromEntries(all.flatMap(({ value }) => Object.entries(value))),
  }));

/** Members of any shape, in the body. */
export const documents = (format: Format): Messages =>
  samples(format).map(({ shape, value }) =>
    messageOf(
      Object.entries(shape.members).map(([name, { shape, traits }]) => [
        name,
        shape.schema,
        traits,
        Object.hasOwn(value, name) ? value[name] : undefined,
      ]),
    ),
  );

const isContainer = (value) => Array.isArray(value) || Object.prototype.toString.call(value) === "[object Object]";
const hasEmpty = (value) =>
  isContainer(value) && (Object.keys(value).length === 0 || Object.values(value).some(hasEmpty));

/** A form has no pairs for an empty container. */
export const forms = (format: Format): Messages =>
  documents(format).filter(({ value }) => !Object.values(value).some(hasEmpty));

const SCALARS = simpleShapes(XML).filter(({ kind }) => kind !== "blob");
const valuesOf = (wanted: string) => simpleShapes(FULL).find(({ kind }) => kind === wanted).values;
const texts = valuesOf("string") as fc.Arbitrary<string>;
const printable = texts.map((text) => text.replace(/\p{Cc}/gu, ""));
/** HTTP drops the spaces around a header's value. */
const headerTexts = printable.map((text) => text.replace(/^ +| +$/g, ""));

/** A scalar's schema and values, with strings from `strings`. */
function scalars(strings: fc.Arbitrary<string>, timestampFormat: string) {
  const stamps = ["date-time", "epoch-seconds", "http-date", undefined].map((format) => ({
    schema: { ...s.timestamp(), traits: format ? { timestampFormat: format } : {} },
    values: valuesOf("timestamp").map((date: Date) =>
      (format ?? timestampFormat) === "http-date" ? new Date(date.setUTCMilliseconds(0)) : date,
    ),
  }));
  const others = SCALARS.filter(({ kind }) => kind !== "string" && kind !== "timestamp");
  return fc.oneof(fc.constant({ schema: s.string(), values: strings }), fc.constantFrom(...stamps, ...others));
}

const single = (name: string, traits: object, shapes): fc.Arbitrary<Part> =>
  shapes.chain(({ schema, values }) => values.map((value) => [name, schema, traits, value]));
const listed = (name: string, traits: object, shapes, minLength: number): fc.Arbitrary<Part> =>
  shapes.chain(({ schema, values }) =>
    fc.array(values, { minLength, maxLength: 3 }).map((items) => [name, s.list("t#Items", schema), traits, items]),
  );
const mapped = (name: string, traits: object, value: object, keys, values): fc.Arbitrary<Part> =>
  fc
    .array(fc.tuple(keys, values), { minLength: 1, maxLength: 3 })
    .map((entries) => [name, s.map("t#Entries", { value }), traits, Object.fromEntries(entries)]);
const someOf = (...parts: fc.Arbitrary<Part>[]): Messages =>
  fc.tuple(...parts.map((part) => fc.option(part))).map(messageOf);

const headers = someOf(
  single("header", { httpHeader: "X-One" }, scalars(headerTexts, "http-date")),
  listed("headers", { httpHeader: "X-Many" }, scalars(printable, "http-date"), 0),
  texts.map((text) => ["encoded", { ...s.string(), traits: { mediaType: "a/b" } }, { httpHeader: "X-Encoded" }, text]),
  mapped(
    "prefixed",
    { httpPrefixHeaders: "X-Meta-" },
    s.string(),
    fc.oneof(fc.stringMatching(/^[a-z0-9_.~-]{1,8}$/), fc.constantFrom("__proto__", "constructor")),
    headerTexts,
  ),
);

const filled = texts.filter(Boolean);
const greedy = fc.array(fc.oneof(texts, fc.constantFrom("", ".", "..")), { maxLength: 3 }).map((all) => all.join("/"));
const LABEL = { httpLabel: true, required: true };

/** For the URI pattern `/{label}/and/{greedy+}`. */
const labels: Messages = fc
  .tuple(
    single("label", LABEL, scalars(filled, "date-time")),
    greedy.filter(Boolean).map((text): Part => ["greedy", s.string(), LABEL, text]),
  )
  .map(messageOf);

const parameters = fc.oneof(
  someOf(
    single("query", { httpQuery: "one" }, scalars(texts, "date-time")),
    listed("queries", { httpQuery: "many &=é" }, scalars(texts, "date-time"), 1),
  ),
  someOf(mapped("pairs", { httpQueryParams: true }, s.string(), filled, texts)),
  someOf(
    mapped(
      "pairs",
      { httpQueryParams: true },
      s.list("t#Values", s.string()),
      fc.oneof(filled, fc.constant("__proto__")),
      fc.array(texts, { minLength: 1, maxLength: 3 }),
    ),
  ),
);

/** A member that is all of a body. An empty one would be the same as none. */
function payloads(format: Format, trait = "httpPayload"): Messages {
  const traits = { [trait]: true, required: true };
  const parts: fc.Arbitrary<Part>[] = [
    filled.map((text) => ["payload", s.string(), traits, text]),
    fc.uint8Array({ minLength: 1 }).map((bytes) => ["payload", s.blob(), traits, bytes]),
    samples(format).map(({ shape, value }) => ["payload", shape.schema, traits, value]),
  ];
  return fc.oneof(...parts).map((part) => messageOf([part]));
}

const bodies = (format: Format) => fc.oneof(documents(format), payloads(format), someOf());
const statuses = someOf(
  fc.constantFrom(200, 201, 299).map((n) => ["status", s.integer(), { httpResponseCode: true }, n]),
);

export const boundRequests = (format: Format) => joined(labels, parameters, headers, bodies(format));
export const boundResponses = (format: Format) => joined(statuses, headers, bodies(format));
export const boundErrors = (format: Format) => joined(headers, documents(format));

const EVENT_HEADERS = ["boolean", "byte", "short", "integer", "long", "blob", "string", "timestamp"];
const eventHeaders = someOf(
  ...EVENT_HEADERS.map((kind) => valuesOf(kind).map((value): Part => [kind, s[kind](), { eventHeader: true }, value])),
);

/** An event stream's union, and some events of it. */
export const eventStreams = (format: Format) =>
  fc
    .array(joined(eventHeaders, fc.oneof(documents(format), payloads(format, "eventPayload"), someOf())), {
      minLength: 1,
      maxLength: 3,
    })
    .map((messages) => ({
      variants: Object.fromEntries(messages.map(({ members }, i) => [`e${i}`, s.structure(`t#Event${i}`, members)])),
      events: messages.map(({ value }, i) => ({ [`e${i}`]: value })),
    }));
