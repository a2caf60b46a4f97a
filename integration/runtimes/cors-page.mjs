// What a page on another origin does with a service. It is bundled with the service's generated code.

import { service } from "generated";
import { createClient } from "swage";
import { awsJson1_0, restJson1, rpcv2Cbor } from "swage/protocols";

const protocols = { awsJson1_0, restJson1, rpcv2Cbor };
const nameOf = (error) => `${error.name} ${error.$metadata?.httpStatusCode ?? "unread"}`;

globalThis.visit = async (endpoint, protocol) => {
  const options = { endpoint, protocol: protocols[protocol], maxAttempts: 1 };
  const client = createClient(service, { ...options, token: { token: "open" } });
  const note = { id: "a b", revision: 7, tags: { colour: "red" }, text: "é😀" };
  const { $metadata, ...stored } = await client.putNote(note).catch((error) => ({ failed: error.name }));
  if (stored.failed) return stored;
  const refusals = [
    client.putNote({ id: "locked" }).catch((error) => `${nameOf(error)} ${error.data.holder}`),
    client.putNote({ id: "a", revision: 0 }).catch(nameOf),
    client.putNote({ id: "broken" }).catch(nameOf),
    createClient(service, { ...options, token: { token: "wrong" } })
      .putNote(note)
      .catch(nameOf),
  ];
  const watched = [];
  for await (const { changed } of (await client.watchNotes()).events) {
    if (watched.push(changed.text) === 2) break;
  }
  return { stored, refusals: await Promise.all(refusals), watched };
};
