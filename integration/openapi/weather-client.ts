// Calls the demo server with openapi-fetch. The test makes the types that it imports with openapi-typescript.
import createClient from "openapi-fetch";
import { weatherServer } from "../../examples/weather/server.js";
import type { paths } from "./weather-api.js";

const server = await weatherServer.listen();
const client = createClient<paths>({ baseUrl: server.url });
const header = { "X-Api-Version": "2026-01-01" } as const;

const found = await client.GET("/cities/{cityId}", { params: { header, path: { cityId: "oslo" } } });
const missing = await client.GET("/cities/{cityId}", { params: { header, path: { cityId: "atlantis" } } });
const page = await client.GET("/cities", { params: { header, query: { size: 2 } } });
await server.close();

export function misuse(): void {
  // @ts-expect-error The constant header has one value.
  client.GET("/cities", { params: { header: { "X-Api-Version": "1999-01-01" } } });
}

console.log(
  JSON.stringify({
    city: [found.data?.name, found.data?.reading.celsius],
    error: [missing.response.status, missing.response.headers.get("X-Amzn-Errortype"), missing.error?.cityId],
    page: page.data?.cityIds,
  }),
);
