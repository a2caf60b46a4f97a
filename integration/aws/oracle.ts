// Sends the same call through Swage and through the AWS SDK, in memory, and brings the requests to one form.
import { Readable } from "node:stream";
import { gunzipSync } from "node:zlib";
import { HttpResponse } from "@smithy/core/protocols";
import { SignatureV4 } from "@smithy/signature-v4";
import { credentials } from "../../test-support/server";
import { dateOf, recorder, type Sent, Sha256 } from "./support";

/** The SDK's telemetry, and what follows from the time, the target or the other headers. */
const PASSING = /^(user-agent|x-amz-user-agent|amz-sdk-.*|x-amz-date|host|authorization)$/;

/** Whether the SDK's signer gives the request's own signature. Only the made-up credentials' secret is known. */
async function isSigned({ headers, bytes, query, ...request }: Sent, scope: string[]) {
  const [accessKeyId, , region, service] = scope;
  if (accessKeyId !== credentials.accessKeyId) return true;
  const names = /SignedHeaders=([^,]+)/.exec(headers.authorization)[1].split(";");
  const signer = new SignatureV4({
    credentials,
    region,
    service,
    sha256: Sha256,
    uriEscapePath: !service.startsWith("s3"),
    applyChecksum: false,
  });
  const signed = await signer.sign(
    {
      ...request,
      body: bytes,
      query: Object.fromEntries(Object.entries(query).map(([name, value]) => [name, value ?? ""])),
      headers: Object.fromEntries(names.map((name) => [name, headers[name]])),
    },
    { signingDate: dateOf(headers["x-amz-date"]) },
  );
  return signed.headers.authorization === headers.authorization;
}

export async function formOf(sent: Sent) {
  const headers = Object.fromEntries(Object.entries(sent.headers).map(([name, value]) => [name.toLowerCase(), value]));
  const scope = /Credential=([^,]+)/.exec(headers.authorization)?.[1].split("/");
  return {
    target: `${sent.method} ${sent.protocol}//${sent.hostname}${sent.port ? `:${sent.port}` : ""}${sent.path}`,
    query: Object.fromEntries(Object.entries(sent.query).map(([name, value]) => [name, [value ?? ""].flat()])),
    headers: Object.fromEntries(Object.entries(headers).filter(([name]) => !PASSING.test(name))),
    auth: scope
      ? { scope: scope.toSpliced(1, 1).join("/"), valid: await isSigned({ ...sent, headers }, scope) }
      : headers.authorization,
    body: (headers["content-encoding"]?.endsWith("gzip") && sent.bytes[0] === 0x1f
      ? gunzipSync(sent.bytes)
      : sent.bytes
    ).toString("latin1"),
  };
}

/** A recorder that both kinds of client take. */
export function sdkRecorder(answer?: Parameters<typeof recorder>[0]) {
  const { sent, handle } = recorder(answer);
  return {
    sent,
    async handle(request) {
      const { response } = await handle(request);
      return { response: new HttpResponse({ ...response, body: Readable.from([Buffer.from(response.body ?? "")]) }) };
    },
  };
}

/** Gives the requests of `ours` and those of `theirs`. Each is a function of a client's options. */
export async function compareWithSdk(ours, theirs, answerer = () => undefined) {
  const lists = [];
  for (const call of [ours, theirs]) {
    const requestHandler = sdkRecorder(answerer());
    await call({ region: "us-west-2", credentials: { ...credentials }, requestHandler });
    lists.push(await Promise.all(requestHandler.sent.map(formOf)));
  }
  return lists;
}
