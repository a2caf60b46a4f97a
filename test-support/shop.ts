import { restJson1 } from "@swage/protocols";
import { s } from "@swage/schema";

const Secret = s.string("shop#Secret", { sensitive: true });

export const NoSuchItem = s.structure(
  "shop#NoSuchItem",
  { message: s.string(), name: s.string(), stack: s.string() },
  { error: "client", httpError: 404 },
);
export const Busy = s.structure("shop#Busy", { hint: Secret }, { error: "client", httpError: 409, retryable: {} });

export const PutItem = s.operation("shop#PutItem", {
  input: s.structure("shop#PutItemInput", {
    id: s.required(s.string("shop#Id", { pattern: "^[a-z0-9]+$" }), { httpLabel: true }),
    token: s.member(s.string(), { idempotencyToken: true }),
    password: Secret,
  }),
  output: s.structure("shop#PutItemOutput", { id: s.string(), key: Secret }),
  errors: [NoSuchItem, Busy],
  traits: { http: { method: "PUT", uri: "/items/{id}" } },
});

const Stream = s.structure("shop#Stream", {
  body: s.member(s.blob("shop#Body", { streaming: true }), { httpPayload: true }),
});
export const Transfer = s.operation("shop#Transfer", {
  input: Stream,
  output: Stream,
  traits: { http: { method: "POST", uri: "/transfer" } },
});

/** A small service for tests of the client. */
export const shop = s.service("shop#Shop", { protocol: restJson1, operations: { PutItem, Transfer } });
