import { CopySnapshotCommand, EC2Client } from "@aws-sdk/client-ec2";
import { crossRegionPresignedUrlMiddleware } from "@aws-sdk/middleware-sdk-rds";
import { credentials } from "../../test-support/server";
import { sdkRecorder } from "./oracle";
import { awsTraits, connect, isolateEnvironment, Sha256, smallService } from "./support";

const identity = { ...credentials, sessionToken: "to/ken" };
const formOf = ({ bytes }) => Object.fromEntries(new URLSearchParams(`${bytes}`));
const partsOf = (url) => url.split(/[?&]/).sort();

isolateEnvironment();
beforeEach(() =>
  jest.useFakeTimers({
    now: Date.UTC(2026, 0, 1),
    advanceTimers: false,
    doNotFake: ["nextTick", "setImmediate", "setTimeout"],
  }),
);
afterEach(() => jest.useRealTimers());

describe.each([
  ["RDS", "CopyDBSnapshot", "SourceDBSnapshotIdentifier"],
  ["RDS", "CreateDBInstanceReadReplica", "SourceDBInstanceIdentifier"],
  ["RDS", "StartDBInstanceAutomatedBackupsReplication", "SourceDBInstanceArn"],
  ["Neptune", "CreateDBCluster", "ReplicationSourceIdentifier"],
  ["DocDB", "CopyDBClusterSnapshot", "SourceDBClusterSnapshotIdentifier"],
])("%s's %s", (sdkId, name, member) => {
  const service = smallService(`@aws.protocols#awsQuery @xmlNamespace(uri: "urn:rds") ${awsTraits(sdkId, "rds")}
    service Rds { version: "2014-10-31", operations: [${name}] }
    operation ${name} { input := { ${member}: String, KmsKeyId: String, PreSignedUrl: String } }`);
  const arnIn = (region) => `arn:aws:rds:${region}:123456789012:snapshot:s`;

  async function urlOf(input) {
    const { client, sent } = connect(service, { credentials: identity });
    await client.send(service.operations[name], Object.freeze(input));
    return formOf(sent[0]).PreSignedUrl;
  }

  test("from another region gets the AWS SDK's URL", async () => {
    const input = { [member]: arnIn("eu-west-1"), KmsKeyId: "key/1" };
    const options = { region: async () => "us-west-2", credentials: identity, sha256: Sha256, signingEscapePath: true };
    const context = { endpointV2: { url: new URL("https://rds.us-west-2.amazonaws.com") } };
    const theirs = await crossRegionPresignedUrlMiddleware(options as never)(async (args) => args as never, context)({
      input,
    });
    expect(partsOf(await urlOf(input))).toEqual(partsOf((theirs as never as { input }).input.PreSignedUrl));
  });

  test("gets none within a region, keeps the caller's, and stays in its partition", async () => {
    expect([await urlOf({ [member]: arnIn("us-west-2") }), await urlOf({ [member]: "name" })]).toEqual([
      undefined,
      undefined,
    ]);
    expect(await urlOf({ [member]: arnIn("eu-west-1"), PreSignedUrl: "mine" })).toBe("mine");
    expect(await urlOf({ [member]: arnIn("cn-north-1") })).toMatch(
      /^https:\/\/rds\.cn-north-1\.amazonaws\.com\.cn\/\?(?!.*KmsKeyId)/,
    );
  });
});

test("EC2's CopySnapshot is the AWS SDK's", async () => {
  const ec2 = smallService(`@aws.protocols#ec2Query @xmlNamespace(uri: "urn:ec2") ${awsTraits("EC2", "ec2")}
    service Ec2 { version: "2016-11-15", operations: [CopySnapshot] }
    operation CopySnapshot {
      input := { SourceRegion: String, SourceSnapshotId: String, Encrypted: Boolean, DestinationRegion: String, PresignedUrl: String }
    }`);
  const input = { SourceRegion: "eu-west-1", SourceSnapshotId: "snap-1", Encrypted: true };
  const { client, sent } = connect(ec2, { credentials: identity });
  await client.copySnapshot(input);
  const requestHandler = sdkRecorder();
  await new EC2Client({ region: "us-west-2", credentials: { ...identity }, requestHandler }).send(
    new CopySnapshotCommand(input),
  );
  const [ours, theirs] = [sent[0], requestHandler.sent[0]]
    .map(formOf)
    .map((form) => ({ ...form, PresignedUrl: partsOf(form.PresignedUrl) }));
  expect(ours).toEqual(theirs);
  await expect(client.copySnapshot({ SourceRegion: "a/b" })).rejects.toThrow("SourceRegion must be a region");
});
