import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { fromProfile } from "swage/aws-profile";
import { serve } from "../../test-support/server";
import { isolateEnvironment, SMALL_S3, smallS3 } from "./support";

const CONFIG = `\ufeff[default]
region = ap-south-1

[profile work] ; a comment
region = eu-north-1 # another
max_attempts = 7
retry_mode = adaptive
use_fips_endpoint = true
s3 =
  region = nested

[profile local]
region = us-east-2
endpoint_url = http://127.0.0.1:1
services = mine

[services mine]
s3 =
  endpoint_url = http://127.0.0.1:2

[profile odd]
max_attempts = many
`.replaceAll("\n", "\r\n");

const folder = mkdtempSync(join(tmpdir(), "swage-profile-"));
const variables = {
  HOME: folder,
  AWS_CONFIG_FILE: join(folder, "config"),
  AWS_SHARED_CREDENTIALS_FILE: join(folder, "credentials"),
  AWS_EC2_METADATA_DISABLED: "true",
};

beforeAll(() => {
  writeFileSync(variables.AWS_CONFIG_FILE, CONFIG);
  writeFileSync(
    variables.AWS_SHARED_CREDENTIALS_FILE,
    "[work]\naws_access_key_id = AKIDWORK\naws_secret_access_key = made-up\n",
  );
});
afterAll(() => rmSync(folder, { recursive: true }));
isolateEnvironment();
beforeEach(() => {
  Object.assign(process.env, variables);
});

test("a profile gives its region and settings, under those of the environment", async () => {
  const credentials = expect.any(Function);
  expect(await fromProfile()).toEqual({ region: "ap-south-1", credentials });
  const work = { region: "eu-north-1", maxAttempts: 7, retryMode: "adaptive", useFipsEndpoint: true, credentials };
  expect(await fromProfile("work")).toEqual(work);
  Object.assign(process.env, { AWS_PROFILE: "work", AWS_REGION: "us-west-1", AWS_MAX_ATTEMPTS: "2" });
  expect(await fromProfile()).toEqual({ ...work, region: "us-west-1", maxAttempts: undefined });
});

test("its endpoints are never passed over", async () => {
  const s3 = smallS3();
  expect((await fromProfile("local", s3)).endpoint).toBe("http://127.0.0.1:2");
  expect((await fromProfile("local", { ...s3, traits: { sdkId: "SQS" } })).endpoint).toBe("http://127.0.0.1:1");
  await expect(fromProfile("local")).rejects.toThrow("depends on the service");
  process.env.AWS_ENDPOINT_URL_S3 = "http://127.0.0.1:3";
  expect((await fromProfile("local", s3)).endpoint).toBeUndefined();
});

test("a missing profile or a bad setting is named", async () => {
  await expect(fromProfile("wrok")).rejects.toThrow(`There is no profile "wrok" in ${variables.AWS_CONFIG_FILE}`);
  await expect(fromProfile("odd")).rejects.toThrow("max_attempts in the profile odd must be a whole number");
});

// In a process of its own, with the built package: the SDK's chain imports its providers as ES modules.
test("swage call --profile signs with the profile's keys, for its region", async () => {
  const seen = [];
  const server = await serve((request, response) => {
    seen.push(request.headers.authorization);
    response.end();
  });
  const args = [
    "call",
    SMALL_S3,
    "HeadBucket",
    "--input",
    '{"Bucket":"b"}',
    "--endpoint",
    server.endpoint,
    "--profile",
    "work",
  ];
  const env = { ...variables, AWS_ACCESS_KEY_ID: "AKIDENV", AWS_SECRET_ACCESS_KEY: "made-up" };
  await promisify(execFile)(process.execPath, ["dist/node/cli.js", ...args], { env }).finally(server.close);
  expect(seen).toEqual([expect.stringMatching(/Credential=AKIDWORK\/\d{8}\/eu-north-1\/s3\//)]);
});
