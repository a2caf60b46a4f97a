// What every runtime must be able to do. It reports to the server that it calls.
import { createClient, s } from "swage";
import { sigv4 } from "swage/aws";
import { eventStreams, restJson1, restXml, rpcv2Cbor } from "swage/protocols";

const Value = s.structure("t#Value", {
  text: s.string(),
  long: s.long(),
  blob: s.blob(),
  token: s.member(s.string(), { idempotencyToken: true }),
});
const Events = s.union("t#Events", { value: Value }, { streaming: true });
const operations = {
  Echo: s.operation("t#Echo", { input: Value, output: Value, traits: { http: { method: "POST", uri: "/echo" } } }),
  Fail: s.operation("t#Fail", { traits: { http: { method: "GET", uri: "/fail" } } }),
  Watch: s.operation("t#Watch", {
    output: s.structure("t#WatchOutput", { events: s.member(Events, { httpPayload: true }) }),
    extensions: [eventStreams],
    traits: { http: { method: "GET", uri: "/watch" } },
  }),
};
const service = s.service("t#Service", { operations, auth: [sigv4], traits: { sigv4: { name: "t" } } });
const endpoint = globalThis.ENDPOINT;
const credentials = { accessKeyId: "AKIDMADEUP", secretAccessKey: "made-up-secret" };
const clientOf = (protocol) => createClient(service, { endpoint, protocol, credentials, region: "eu-north-1" });

async function check() {
  const results = [];
  for (const protocol of [restJson1, restXml, rpcv2Cbor]) {
    const { text, long, blob, token } = await clientOf(protocol).echo({
      text: "<æ😀>",
      long: 2n ** 62n + 1n,
      blob: Uint8Array.of(0, 255),
    });
    results.push(`${protocol.name} ${text} ${long} ${blob} ${token.length}`);
  }
  await clientOf(restXml)
    .fail()
    .catch((error) => results.push(error.name));
  for await (const event of (await clientOf(restJson1).watch()).events) results.push(event.value.text);
  return results;
}

const report = await check().catch((error) => [error.stack]);
await fetch(`${endpoint}/report`, { method: "POST", body: JSON.stringify(report) });
