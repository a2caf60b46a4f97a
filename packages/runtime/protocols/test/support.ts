import { createClient } from "@swage/client";
import { s } from "@swage/schema";
import * as protocols from "swage/protocols";
import { replying } from "../../../../test-support/in-memory";

/** gRPC has statuses and frames of its own, and tests of its own for them. */
export const ALL = Object.values(protocols).filter(({ role, name }) => role === "protocol" && !name.startsWith("grpc"));

/** Makes one call of an operation with these members, and gives the request with the output or the error. */
export async function call({
  protocol = protocols.restJson1,
  input = {},
  output = {},
  uri = "/",
  traits = {},
  errors = [],
  service = {},
  value = {},
  reply = {},
  options = {},
}) {
  const operation = s.operation("t#Op", {
    input: s.structure("t#Input", input),
    output: s.structure("t#Output", output),
    errors,
    extensions: [protocols.eventStreams],
    traits: { http: { method: "POST", uri }, ...traits },
  });
  const requestHandler = replying(reply);
  const client = createClient(s.service("t#Service", { version: "1", protocol, ...service }), {
    endpoint: "https://t.test",
    requestHandler,
    maxAttempts: 1,
    ...options,
  });
  const outcome = await client.send(operation, value).then(
    (result) => ({ result }),
    (error) => ({ error }),
  );
  return { ...outcome, request: requestHandler.requests[0], client };
}
