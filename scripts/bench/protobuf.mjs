import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { createFileRegistry, fromBinary, toBinary } from "@bufbuild/protobuf";
import { FileDescriptorSetSchema } from "@bufbuild/protobuf/wkt";
import protobufjs from "protobufjs";
import { schemaOf } from "swage/dynamic";
import { protobufCodec } from "swage/protobuf";
import { model, order, protoFile, protoFolder, writeProto } from "./orders.mjs";
import { interleaved } from "./timing.mjs";

const BUF = createRequire(import.meta.url).resolve("@bufbuild/buf/bin/buf");

const page = (count) => ({ orders: Array.from({ length: count }, (_, n) => order(n)), nextToken: "next" });
const series = (count) => ({ values: Array.from({ length: count }, (_, n) => n ** 3) });

/** These calls are too short to await one by one. */
function microsPerCall(call, budget) {
  const start = performance.now();
  let calls = 0;
  for (; performance.now() - start < budget; calls += 10) for (let i = 0; i < 10; i++) call();
  return ((performance.now() - start) * 1000) / calls;
}

async function time(entrants) {
  await interleaved(entrants, 1, (call) => microsPerCall(call, 250));
  return interleaved(entrants, 9, (call) => microsPerCall(call, 50));
}

/** Each library works on its own kind of object, so none pays for a conversion. Their bytes are seen to agree. */
function entrantsFor(name, value, registry, root) {
  const [schema, message, type] = [
    schemaOf(model, `shop#${name}`),
    registry.getMessage(`shop.${name}`),
    root.lookupType(name),
  ];
  const codec = protobufCodec();
  const bytes = Buffer.from(codec.encode(schema, value));
  const decode = {
    swage: () => codec.decode(schema, bytes),
    es: () => fromBinary(message, bytes),
    js: () => type.decode(bytes),
  };
  const [es, js] = [decode.es(), decode.js()];
  const encode = {
    swage: () => codec.encode(schema, value),
    es: () => toBinary(message, es),
    js: () => type.encode(js).finish(),
  };
  for (const write of Object.values(encode)) assert.deepEqual(codec.decode(schema, write()), value);
  return { encode, decode };
}

export async function* protobuf() {
  writeProto();
  const image = execFileSync(process.execPath, [BUF, "build", "--as-file-descriptor-set", "-o", "-"], {
    cwd: protoFolder,
  });
  const peers = [createFileRegistry(fromBinary(FileDescriptorSetSchema, image)), protobufjs.loadSync(protoFile)];
  for (const [title, name, value, larger] of [
    ["one order", "Order", order(1)],
    ["100 orders", "Page", page(100), page(1000)],
    ["1,000 packed longs", "Series", series(1000)],
  ]) {
    for (const [direction, entrants] of Object.entries(entrantsFor(name, value, ...peers))) {
      const tenfold = larger && { large: entrantsFor(name, larger, ...peers)[direction].swage };
      const { swage, es, js, large } = await time({ ...entrants, ...tenfold });
      const work = `Protobuf, ${direction} ${title}`;
      yield { work: `${work}, beside protobuf-es`, unit: "µs", peer: "protobuf-es", sdk: es, swage, floor: 3 };
      yield { work: `${work}, beside protobufjs`, unit: "µs", peer: "protobufjs", sdk: js, swage, floor: 1 };
      if (large) yield { note: `At 10 times the size: ${(large / swage).toFixed(1)}x the time.` };
    }
  }
}
