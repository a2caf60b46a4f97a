// The model and values of the protobuf and gRPC benchmarks.

import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { loadPackageDefinition } from "@grpc/grpc-js";
import { loadSync } from "@grpc/proto-loader";
import { assembleModel } from "swage/model";
import { toProto } from "swage/proto";
import { scratch } from "./clients.mjs";

const text = `$version: "2"
namespace shop
@alloy.proto#grpc service Shop { operations: [PutOrder] }
operation PutOrder { input := { order: Order }, output := { order: Order } }
@alloy.proto#protoEnabled structure Page { orders: Orders, nextToken: String }
@alloy.proto#protoEnabled structure Series { values: Longs }
structure Order {
  id: String, customer: String, status: Status, total: Long, paid: Boolean, weight: Double
  placedAt: Timestamp, lines: Lines, tags: Tags
}
structure Line { sku: String, title: String, quantity: Integer, price: Long }
enum Status { OPEN, SHIPPED }
list Orders { member: Order }
list Lines { member: Line }
list Longs { member: Long }
map Tags { key: String, value: String }`;

export const model = assembleModel([{ file: "shop.smithy", text }]);
export const protoFolder = join(scratch, "proto");
export const protoFile = join(protoFolder, "shop", "definitions.proto");

export function writeProto() {
  mkdirSync(dirname(protoFile), { recursive: true });
  writeFileSync(protoFile, toProto(model).files[0].text);
}

/** The service as grpc-js has it, with numbers for longs and names for enums, as Swage gives them. */
export const loadShop = () => loadPackageDefinition(loadSync(protoFile, { longs: Number, enums: String })).shop.Shop;

export const order = (n) => ({
  id: `3f2b8c1e-5d47-4a09-9b6e-${`${n}`.padStart(12, "0")}`,
  customer: `customer-${n}@example.com`,
  status: "SHIPPED",
  total: 125_000 + n,
  paid: true,
  weight: n + 0.25,
  placedAt: new Date(1_700_000_000_123 + n * 1000),
  lines: [1, 2, 3].map((line) => ({
    sku: `SKU-${n}-${line}`,
    title: "Wool blanket, grey",
    quantity: line,
    price: 4990 * line,
  })),
  tags: { channel: "web", region: "eu-north" },
});
