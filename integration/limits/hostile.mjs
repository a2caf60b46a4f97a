// Gives each parser input that is far past a limit, and prints what each one says. It runs under a small heap.

import { crc32 } from "node:zlib";
import { SerdeError, s } from "swage";
import { cborCodec } from "swage/cbor";
import { decodeMessage } from "swage/event-stream";
import { jsonCodec } from "swage/json";
import { assembleModel, ModelError } from "swage/model";
import { queryCodec } from "swage/query";
import { xmlCodec } from "swage/xml";

const MILLION = 1_000_000;
const Node = s.structure("t#Node", () => ({
  n: Node,
  big: s.bigInteger(),
  blob: s.blob(),
  list: s.list("t#List", Node),
}));
const repeat = (unit, count) => Buffer.alloc(Buffer.from(unit).length * count, Buffer.from(unit));
const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const circle = {};
circle.n = circle;

function prelude(length) {
  const frame = Buffer.alloc(16);
  frame.writeUInt32BE(length);
  frame.writeUInt32BE(crc32(frame.subarray(0, 8)), 8);
  return frame;
}

const model = (file, text) => assembleModel([{ file, text: `${text}` }]);
const CASES = {
  "deep JSON": () =>
    jsonCodec().decode(Node, join('{"unknown":', repeat("[", 5 * MILLION), repeat("]", 5 * MILLION), "}")),
  "deep XML": () => xmlCodec().decode(Node, repeat("<n>", MILLION)),
  "deep skipped XML": () => xmlCodec().decode(Node, repeat("<x>", MILLION)),
  "deep CBOR": () => cborCodec().decode(Node, repeat([0xa1, 0x61, 0x6e], MILLION)),
  "deep skipped CBOR": () => cborCodec().decode(Node, join([0xa1, 0x61, 0x78], repeat([0x81], MILLION), [0])),
  "deep IDL": () => model("a.smithy", join("metadata a = ", repeat("[", MILLION))),
  "deep JSON AST": () => model("a.json", join('{"smithy":"2.0","metadata":{"a":', repeat("[", MILLION))),
  "a circle as JSON": () => jsonCodec().encode(Node, circle),
  "a circle as XML": () => xmlCodec().encode(Node, circle),
  "a circle as CBOR": () => cborCodec().encode(Node, circle),
  "a circle as a query": () => queryCodec().encode(Node, circle),
  "digits in JSON": () => jsonCodec().decode(Node, join('{"big":', repeat("9", 5 * MILLION), "}")),
  "digits in XML": () => xmlCodec().decode(Node, join("<r><big>", repeat("9", 5 * MILLION), "</big></r>")),
  "digits in CBOR": () =>
    cborCodec().decode(Node, join([0xa1, 0x63], "big", [0xc2, 0x5a, 0, 0x40, 0, 0], repeat([9], 0x400000))),
  "digits in IDL": () => model("a.smithy", join("metadata a = ", repeat("9", 5 * MILLION))),
  "a huge frame": () => decodeMessage(prelude(0xffff_ffff)),
  "a CBOR blob's false length": () =>
    cborCodec().decode(Node, join([0xa1, 0x64], "blob", [0x5a, 0x7f, 0xff, 0xff, 0xff])),
  "a CBOR list's false length": () =>
    cborCodec().decode(Node, join([0xa1, 0x64], "list", [0x9a, 0x7f, 0xff, 0xff, 0xff])),
};

function verdictOf(attempt) {
  try {
    attempt();
    return "accepted";
  } catch (error) {
    if (!(error instanceof SerdeError || error instanceof ModelError)) throw error;
    return /limits\.(\w+)/.exec(error.message)?.[1] ?? "malformed";
  }
}

console.log(JSON.stringify(Object.entries(CASES).map(([name, attempt]) => [name, verdictOf(attempt)])));
