// @grpc/grpc-js and protobufjs, set up from the .proto files that Swage writes for the chat service.
import { join } from "node:path";
import { loadPackageDefinition, Metadata } from "@grpc/grpc-js";
import { loadSync } from "@grpc/proto-loader";
import protobufjs from "protobufjs";
import { toProto } from "swage/proto";
import { model } from "./chat";
import { inFolder } from "./support";

const RPC_STATUS = `syntax = "proto3";
  message Any { string type_url = 1; bytes value = 2; }
  message Status { int32 code = 1; string message = 2; repeated Any details = 3; }`;

export const { Chat, root } = inFolder(toProto(model).files, (folder) => {
  const file = join(folder, "chat/v1/v1.proto");
  const { chat } = loadPackageDefinition(loadSync(file, { longs: String }));
  return { Chat: chat.v1.Chat, root: protobufjs.loadSync(file) };
});

const Status = protobufjs.parse(RPC_STATUS).root.lookupType("Status");

/** The trailers of a status whose one detail is this message. */
export function detailed(code: number, name: string, fields: object) {
  const type = root.lookupType(name);
  const details = [{ typeUrl: `type.googleapis.com/${name}`, value: type.encode(type.fromObject(fields)).finish() }];
  const metadata = new Metadata();
  metadata.set("grpc-status-details-bin", Buffer.from(Status.encode({ code, details }).finish()));
  return metadata;
}

export function detailsIn({ metadata }) {
  const { code, message, details } = Status.decode(metadata.get("grpc-status-details-bin")[0]);
  const [{ typeUrl, value }] = details;
  const type = root.lookupType(typeUrl.split("/")[1]);
  return { code, message, typeUrl, fields: type.toObject(type.decode(value), { longs: String }) };
}
