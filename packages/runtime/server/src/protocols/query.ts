import type { ServerExchange, ServerProtocol, ServerRequest } from "@swage/bindings";
import { decodeUtf8, type Fields } from "@swage/codec";
import { xmlCodec } from "@swage/codec-xml";
import { isUnit, membersOf, nameOf, type OperationSchema, s, viewOf } from "@swage/schema";
import { chunksOf, collect } from "@swage/transport";
import { gunzip } from "../body/gunzip";
import { asRefusal, refuse, tooLarge, unknownOperation, wrongMethod } from "../failures";
import { formReader } from "../readers/form";
import { parsePairs } from "../readers/pairs";
import type { Tools } from "./format";
import { essenceOf, mediaCheck } from "./media";
import { operationsByName, withBlobBytes, withBlobStream } from "./rpc";
import { xmlErrorWriter } from "./xml-errors";

type Dialect = "aws" | "ec2";
type Form = Map<string, string[]>;

const FORM = "application/x-www-form-urlencoded";
const CONTENT_TYPES = { aws: "text/xml", ec2: "text/xml;charset=UTF-8" };

const isForm = ({ headers }: ServerRequest): boolean => essenceOf(headers["content-type"]) === FORM;

function outputWriter(operation: OperationSchema, dialect: Dialect, { service }: Tools): ServerExchange["write"] {
  const { output, id } = operation;
  const codec = xmlCodec({ namespace: service.traits.xmlNamespace });
  const result = `${nameOf(operation)}Result`;
  const metadata = s.structure("smithy.framework#ResponseMetadata", { RequestId: s.string() });
  const root = s.structure(`${id}Response`, {
    ...(!isUnit(output) && { [result]: output }),
    ResponseMetadata: metadata,
  });
  const requestId = { name: "$requestId", target: s.string(), traits: { xmlName: "requestId" } };
  const schema = dialect === "aws" ? root : viewOf(root, [...membersOf(output), requestId]);
  const wrap = (fields: Fields, RequestId: string): Fields =>
    dialect === "aws" ? { [result]: fields, ResponseMetadata: { RequestId } } : { ...fields, $requestId: RequestId };
  return withBlobBytes(output, (fields, _, request) => ({
    status: 200,
    headers: { "content-type": CONTENT_TYPES[dialect] },
    body: codec.encode(schema, wrap(fields, request.id)),
  }));
}

/** awsQuery and ec2Query. The body names the operation, so it is read before the caller is known. */
export function queryProtocol(dialect: Dialect, tools: Tools): ServerProtocol<Form> {
  const { service, limits } = tools;
  const operations = operationsByName(service);
  const takesGzip = [...operations.values()].some(({ traits }) => traits.requestCompression);
  const readForm = formReader(dialect, limits);
  const writeError = xmlErrorWriter(dialect === "aws" ? "wrapped" : "ec2");

  async function formOf(request: ServerRequest): Promise<Form> {
    const encoding = request.headers["content-encoding"] ?? "identity";
    const isGzip = takesGzip && /^(x-)?gzip$/i.test(encoding);
    if (!isGzip && !/^identity$/i.test(encoding))
      throw refuse(415, "UnsupportedMediaTypeException", "The service does not take this Content-Encoding");
    const sent = await request.bytes();
    if (sent.length > 0 && !isForm(request))
      throw refuse(415, "UnsupportedMediaTypeException", `The Content-Type must be ${FORM}`);
    const bytes = isGzip
      ? await collect(gunzip(chunksOf(sent)), limits.bodyBytes, () => tooLarge(limits.bodyBytes))
      : sent;
    try {
      return parsePairs(decodeUtf8(bytes), "the form");
    } catch (error) {
      throw asRefusal(error);
    }
  }

  return {
    claim: (request, path) => (isForm(request) && path === "/" ? 4 : 0),
    async route(request, path) {
      if (path !== "/") throw unknownOperation("The path must be /");
      if (request.method !== "POST") throw wrongMethod(["POST"]);
      const form = await formOf(request);
      const [actions = [], versions = []] = [form.get("Action"), form.get("Version")];
      if (actions.length === 0) throw refuse(400, "MissingAction", "The request has no Action");
      const operation = actions.length === 1 ? operations.get(actions[0]) : undefined;
      if (!operation) throw refuse(400, "InvalidAction", "The Action must be the name of one operation");
      if (versions[0] !== service.version) throw refuse(400, "InvalidAction", `The Version must be ${service.version}`);
      // A member may have either name, and then comes second.
      actions.shift();
      versions.shift();
      return { operation, found: form };
    },
    plan(operation) {
      const checkMedia = mediaCheck(service, operation, {
        consumes: [FORM],
        mayBeUntyped: false,
        produces: ["text/xml"],
      });
      const openBlob = withBlobStream(operation.input);
      return {
        streamsInput: false,
        read(request, _, form) {
          checkMedia(request, true);
          const input = readForm(operation.input, form);
          openBlob?.(input);
          return input;
        },
        write: outputWriter(operation, dialect, tools),
      };
    },
    writeError({ schema, data, status }, request) {
      const custom = dialect === "aws" ? schema.traits.awsQueryError : undefined;
      const headers = { "content-type": CONTENT_TYPES[dialect] };
      return {
        status: custom?.httpResponseCode ?? status,
        headers,
        body: writeError(schema, data, request.id, custom?.code),
      };
    },
  };
}
