import { createECDH, createHash, createHmac, createPublicKey, verify } from "node:crypto";
import { SignatureV4a } from "@smithy/signature-v4a";
import { presign } from "swage/aws";
import { credentials } from "../../test-support/server";
import { awsTraits, connect, dateOf, isolateEnvironment, Sha256, smallS3, smallService } from "./support";

/** Worked out with Node's own curve. A first candidate is out of range once in four thousand million. */
function publicKeyOf({ accessKeyId, secretAccessKey }) {
  const context = `\0\0\0\x01AWS4-ECDSA-P256-SHA256\0${accessKeyId}\x01\0\0\x01\0`;
  const secret = BigInt(`0x${createHmac("sha256", `AWS4A${secretAccessKey}`).update(context).digest("hex")}`) + 1n;
  const curve = createECDH("prime256v1");
  curve.setPrivateKey(secret.toString(16).padStart(64, "0"), "hex");
  const [x, y] = [1, 33].map((at) => curve.getPublicKey().toString("base64url", at, at + 32));
  return createPublicKey({ format: "jwk", key: { kty: "EC", crv: "P-256", x, y } });
}

const verifies = (text, signature, identity) =>
  verify("sha256", Buffer.from(text), publicKeyOf(identity), Buffer.from(signature, "hex"));

/** The AWS SDK signs the same request. Both signatures must hold for the text that it signed. */
async function expectLikeSdk(sent, identity, service, regions) {
  const { authorization, "x-amz-region-set": _, ...headers } = sent.headers;
  const peer = new SignatureV4a({
    credentials: identity,
    region: regions,
    service,
    sha256: Sha256,
    uriEscapePath: service !== "s3",
  });
  const signs = jest.spyOn(peer as never, "getSignature");
  const expected = await peer.sign({ ...sent, headers }, { signingDate: dateOf(headers["x-amz-date"]) });
  const [ours, theirs] = [authorization, expected.headers.authorization].map((text) => text.split("Signature="));
  expect({ ...sent.headers, authorization: ours[0] }).toEqual({ ...expected.headers, authorization: theirs[0] });
  const text = signs.mock.calls[0][1];
  expect([ours, theirs].map(([, signature]) => verifies(text, signature, identity))).toEqual([true, true]);
  expect(verifies(`${text}.`, ours[1], identity)).toBe(false);
}

const s3 = smallS3();
const object = { Bucket: "everywhere", Key: "a b/é" };
const pinger = (traits) =>
  smallService(`@aws.protocols#awsJson1_1 ${traits} service Small { operations: [Ping] }\noperation Ping {}`);

isolateEnvironment();

test("a multi-region access point is signed as the AWS SDK signs it, under many keys", async () => {
  for (let n = 0; n < 12; n++) {
    const identity = {
      accessKeyId: `AKID${n}`,
      secretAccessKey: "s/+".repeat(1 + n * 3),
      ...(n % 2 && { sessionToken: "to/ken" }),
    };
    const { client, sent } = connect(s3, { credentials: identity });
    await client.putObject({ ...object, Body: "data" });
    await expectLikeSdk(sent[0], identity, "s3", "*");
  }
});

test("a presigned URL verifies with the public key, whatever zeros its signature starts with", async () => {
  const { client } = connect(s3);
  const lengths = new Set();
  for (let n = 0; n < 400; n++) {
    const { pathname, searchParams, host } = new URL(await presign(client, s3.operations.PutObject, object));
    const { "X-Amz-Signature": signature, ...query } = Object.fromEntries(searchParams);
    const pairs = Object.entries(query).map(
      ([name, value]) => `${name}=${encodeURIComponent(value).replace("*", "%2A")}`,
    );
    const request = `PUT\n${pathname}\n${pairs.sort().join("&")}\nhost:${host}\n\nhost\nUNSIGNED-PAYLOAD`;
    const scope = `${query["X-Amz-Date"].slice(0, 8)}/s3/aws4_request`;
    const text = [
      "AWS4-ECDSA-P256-SHA256",
      query["X-Amz-Date"],
      scope,
      createHash("sha256").update(request).digest("hex"),
    ];
    expect(query).toMatchObject({ "X-Amz-Region-Set": "*", "X-Amz-Credential": `AKIDMADEUP/${scope}` });
    expect(verifies(text.join("\n"), signature, credentials)).toBe(true);
    lengths.add(signature.length);
  }
  expect(lengths.size).toBeGreaterThan(2);
});

test("an endpoint asks for it, as EventBridge's global ones and CloudFront KeyValueStore's do", async () => {
  const properties = '{ authSchemes: [{ name: "sigv4a", signingName: "events", signingRegionSet: ["*"] }] }';
  for (const trait of ["", '@aws.auth#sigv4a(name: "events")']) {
    const { client, sent } = connect(pinger(`${awsTraits("EventBridge", "events", { properties })} ${trait}`));
    await client.ping();
    await expectLikeSdk(sent[0], credentials, "events", "*");
  }
});

describe("a service whose first scheme it is", () => {
  const service = pinger(
    `${awsTraits("Global", "global")} @aws.auth#sigv4a(name: "global") @auth([aws.auth#sigv4a, aws.auth#sigv4])`,
  );

  test.each([
    [{}, {}, "us-west-2"],
    [{}, { AWS_SIGV4A_SIGNING_REGION_SET: "us-*, eu-west-1" }, "us-*,eu-west-1"],
    [{ sigv4aSigningRegionSet: ["*"] }, { AWS_SIGV4A_SIGNING_REGION_SET: "us-*" }, "*"],
  ])("with %j and %j signs for %s", async (options, variables, regions) => {
    Object.assign(process.env, variables);
    const { client, sent } = connect(service, options);
    await client.ping();
    await expectLikeSdk(sent[0], credentials, "global", regions);
  });

  test("refuses a set that is no list of regions, and asks for credentials once", async () => {
    expect(() => connect(service, { sigv4aSigningRegionSet: ["a\r\nb"] })).toThrow("must be a list of regions");
    await expect(connect(service, { credentials: undefined }).client.ping()).rejects.toThrow(
      /Set the credentials option, or AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY$/,
    );
  });
});
