// Only compiled, never run: what the types of a hand-written service must allow and refuse.
import type { Readable } from "node:stream";
import {
  createClient,
  type InputOf,
  type OutputOf,
  paginate,
  ServiceError,
  type StreamingOutput,
  s,
  waitUntil,
} from "swage";
import { eventStreams, restJson1 } from "swage/protocols";
import { fakeClient } from "swage/testing";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function same<A, B>(proof: Same<A, B>): void;

const Item = s.structure("t#Item", {
  id: s.required(s.string()),
  count: s.member(s.long(), { default: 0 }),
  price: s.bigDecimal(),
  notes: s.list("t#Notes", s.string(), { sparse: true }),
  token: s.required(s.string(), { idempotencyToken: true }),
});
same<
  OutputOf<typeof Item>,
  { id: string; count: number | bigint; token: string; price?: string; notes?: (string | null)[] }
>(true);
const least: InputOf<typeof Item> = { id: "a", price: undefined };

const Gone = s.structure("t#Gone", { since: s.required(s.timestamp()) }, { error: "client" });
const Choice = s.union("t#Choice", { none: s.unit(), size: s.enum("t#Size", ["s", "m"]) });
const operations = {
  Put: s.operation("t#Put", { input: s.structure("t#PutInput", { item: s.required(Item), choice: Choice }) }),
  List: s.operation("t#List", {
    output: s.structure("t#ListOutput", { page: s.structure("t#Page", { items: s.list("t#Items", Item) }) }),
    traits: { paginated: { items: "page.items" }, waitable: { Ready: { acceptors: [] } } },
  }),
  Get: s.operation("t#Get", {
    output: s.structure("t#GetOutput", {
      body: s.required(s.blob("t#Body", { streaming: true })),
      events: s.required(s.union("t#Events", { item: Item }, { streaming: true })),
    }),
    extensions: [eventStreams],
  }),
};
const service = s.service("t#Service", { protocol: restJson1, operations });
const client = createClient(service, { endpoint: "http://t.test" });

await client.put({ item: least, choice: { size: "newer" } });
await client.send(operations.Put, { item: least, choice: { none: {} } });
// @ts-expect-error a required member is missing
await client.put({});
// @ts-expect-error an input with a required member cannot be left out
await client.put();
// @ts-expect-error a union holds one member
await client.put({ item: least, choice: { none: {}, size: "s" } });
// @ts-expect-error there is no such operation
await client.remove();
// @ts-expect-error there is no such option
createClient(service, { endpoint: "http://t.test", timeout: 5 });

const { body, events, $metadata } = await client.get();
same<[typeof body, typeof $metadata.attempts], [StreamingOutput & Readable, number | undefined]>(true);
for await (const event of events) same<typeof event.item, OutputOf<typeof Item> | undefined>(true);
for await (const item of paginate(client, operations.List).items()) same<typeof item, OutputOf<typeof Item>>(true);

await waitUntil(client, operations.List, "Ready", {}, { maxWait: 1 });
// @ts-expect-error there is no such waiter
await waitUntil(client, operations.List, "Redy", {}, { maxWait: 1 });

declare const error: unknown;
if (ServiceError.is(error, Gone)) same<typeof error.data, { since: Date }>(true);

fakeClient(service, { list: { page: { items: [] } }, put: ({ item }) => ({ seen: item.id }) });
// @ts-expect-error a fake's output has the operation's type
fakeClient(service, { list: { page: 1 } });
