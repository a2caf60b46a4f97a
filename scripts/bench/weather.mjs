// A page that calls the weather example's GetCity, with Swage and with connect-es.
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fromBinary, toBinary } from "@bufbuild/protobuf";
import { FileDescriptorProtoSchema, FileDescriptorSetSchema } from "@bufbuild/protobuf/wkt";
import { generate } from "swage/codegen";
import { root } from "../setup.mjs";
import { scratch, writeScratch } from "./clients.mjs";

const BUF = createRequire(import.meta.url).resolve("@bufbuild/buf/bin/buf");
const PROTO = `syntax = "proto3";
package example.weather;
import "google/protobuf/timestamp.proto";
service Weather { rpc GetCity(GetCityInput) returns (GetCityOutput); }
message GetCityInput { string city_id = 1; }
message GetCityOutput { string name = 1; Reading reading = 2; }
message Reading { double celsius = 1; google.protobuf.Timestamp taken_at = 2; }
`;

/** The file's descriptor in base64, which is how protoc-gen-es writes it. */
function descriptor() {
  const file = writeScratch("weather.proto", PROTO);
  const image = execFileSync(process.execPath, [
    BUF,
    "build",
    file,
    "--exclude-source-info",
    "--exclude-imports",
    "--as-file-descriptor-set",
    "-o",
    "-",
  ]);
  const [proto] = fromBinary(FileDescriptorSetSchema, image).file;
  return Buffer.from(toBinary(FileDescriptorProtoSchema, proto)).toString("base64");
}

export async function weatherPrograms() {
  await generate({ model: join(root, "examples", "weather", "weather.smithy"), out: join(scratch, "weather") });
  const swage = `import { createClient } from "swage";
    import { baseService, GetCity } from "./weather/index.ts";
    console.log(await createClient(baseService, { endpoint: "/api" }).send(GetCity, { cityId: "oslo" }));`;
  const connect = `import { fileDesc, serviceDesc } from "@bufbuild/protobuf/codegenv2";
    import { file_google_protobuf_timestamp } from "@bufbuild/protobuf/wkt";
    import { createClient } from "@connectrpc/connect";
    import { createConnectTransport } from "@connectrpc/connect-web";
    const Weather = serviceDesc(fileDesc("${descriptor()}", [file_google_protobuf_timestamp]), 0);
    console.log(await createClient(Weather, createConnectTransport({ baseUrl: "/api" })).getCity({ cityId: "oslo" }));`;
  return { swage: writeScratch("weather-swage.js", swage), connect: writeScratch("weather-connect.js", connect) };
}
