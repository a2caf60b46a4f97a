import { createClient } from "swage";
import { serve } from "../../test-support/server";
import { shop } from "../../test-support/shop";

const cleanUps = [];
afterEach(() => Promise.all(cleanUps.splice(0).map((cleanUp) => cleanUp())));

/** A server that lasts for one test. */
export async function served(listener) {
  const server = await serve(listener);
  cleanUps.push(server.close);
  return server;
}

/** A client that lasts for one test, as its server does. */
export function clientOf(server, options?, service = shop) {
  const client = createClient(service, { endpoint: server.endpoint, ...options });
  cleanUps.push(() => client.destroy(), server.close);
  return client;
}
