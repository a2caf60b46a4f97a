import { credentialSource, partitionOf, regionOf, SigV4Signer, signerOf, signUrl } from "@swage/aws";
import type { Endpoint } from "@swage/bindings";
import { type Call, type Extension, middleware } from "@swage/client";
import { type Fields, SerdeError } from "@swage/codec";
import { membersOf, nameOf } from "@swage/schema";
import { HttpRequest } from "@swage/transport";
import { endpointIn } from "./in-region";

const HOUR = 3600;

/** The members by which RDS, Neptune and DocumentDB name what is to be copied. */
const SOURCES = [
  "SourceDBSnapshotIdentifier",
  "SourceDBInstanceIdentifier",
  "ReplicationSourceIdentifier",
  "SourceDBClusterSnapshotIdentifier",
  "SourceDBInstanceArn",
];

/** Most regions do without the URL, so a client that cannot presign sends none. */
function canPresign({ route }: Call): boolean {
  const { signer } = route.config.options;
  const hasIdentity = signer ? "presign" in signer : route.shared(credentialSource) !== undefined;
  return hasIdentity && route.signer() instanceof SigV4Signer;
}

/** The call as the source's region would get it. The destination's presents this there, on the caller's behalf. */
function sourceUrl(
  call: Call,
  region: string,
  { hostname, port }: Pick<Endpoint, "hostname" | "port">,
  parameters: Fields,
): Promise<string> {
  const { service, operation, config } = call.route;
  const all = {
    ...parameters,
    Action: nameOf(operation),
    Version: service.version,
    DestinationRegion: regionOf(config),
  };
  const scalars = Object.entries(all).filter(([, value]) => value !== undefined && typeof value !== "object");
  const query = Object.fromEntries(scalars.map(([name, value]) => [name, `${value}`]));
  const request = new HttpRequest({
    method: "GET",
    protocol: "https:",
    hostname,
    port: port as number,
    path: "/",
    query,
    headers: {},
  });
  const target = { ...signerOf(call).targetOf(call), signingRegion: region };
  return signUrl(request, call, { expiresIn: HOUR, target });
}

const addRdsUrl = /* @__PURE__ */ middleware(async (args, next, call) => {
  const { input } = args;
  const member = membersOf(call.route.operation.input).find(({ name }) => SOURCES.includes(name) && input[name])?.name;
  const region = member && /^arn:[^:]+:[^:]+:([\w-]+):/.exec(`${input[member]}`)?.[1];
  if (input.PreSignedUrl || !region || region === regionOf(call.route.config) || !canPresign(call)) return next(args);
  const host = { hostname: `rds.${region}.${partitionOf(region).dnsSuffix}` };
  const PreSignedUrl = await sourceUrl(call, region, host, { KmsKeyId: input.KmsKeyId, [member]: input[member] });
  return next({ ...args, input: { ...input, PreSignedUrl } });
});

const addEc2Url = /* @__PURE__ */ middleware(async (args, next, call) => {
  const { input } = args;
  const { operation, config } = call.route;
  if (input.PresignedUrl || typeof input.SourceRegion !== "string" || !canPresign(call)) return next(args);
  const region = input.SourceRegion;
  if (!/^[\w-]+$/.test(region)) throw new SerdeError("SourceRegion must be a region, such as us-east-1");
  const parameters = Object.fromEntries(membersOf(operation.input).map(({ name }) => [name, input[name]]));
  const PresignedUrl = await sourceUrl(call, region, await endpointIn(region, input, call), parameters);
  return next({ ...args, input: { ...input, DestinationRegion: regionOf(config), PresignedUrl } });
});

const PLACE = {
  name: "crossRegionPresignedUrlMiddleware",
  relation: "before",
  toMiddleware: "serializerMiddleware",
} as const;

/** Gives a copy or replica in RDS, Neptune or DocumentDB its `PreSignedUrl`, where the source's ARN is in another region. */
export const rdsPresignedUrl: Extension = {
  role: "extension",
  name: "rdsPresignedUrl",
  apply: (stack) => stack.addRelativeTo(addRdsUrl, PLACE),
};

/** Gives EC2's CopySnapshot its `PresignedUrl` and `DestinationRegion`. */
export const ec2PresignedUrl: Extension = {
  role: "extension",
  name: "ec2PresignedUrl",
  apply: (stack) => stack.addRelativeTo(addEc2Url, PLACE),
};
