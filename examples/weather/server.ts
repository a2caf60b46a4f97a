// A stand-in for the weather service, on plain node:http.
import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { encodeMessage } from "swage/event-stream";

const CITIES = new Map([
  ["lima", { name: "Lima", celsius: 22 }],
  ["oslo", { name: "Oslo", celsius: -3.5 }],
  ["pune", { name: "Pune", celsius: 29 }],
]);

const readingOf = (celsius: number): object => ({ celsius, takenAt: Date.now() / 1000 });

function sendJson(response: ServerResponse, status: number, body: object): void {
  response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
}

function listCities(response: ServerResponse, query: URLSearchParams): void {
  const start = Number(query.get("next"));
  const end = start + Number(query.get("size") ?? 10);
  sendJson(response, 200, {
    cityIds: [...CITIES.keys()].slice(start, end),
    nextToken: end < CITIES.size ? `${end}` : null,
  });
}

async function streamReadings(response: ServerResponse, celsius: number): Promise<void> {
  response.writeHead(200, { "content-type": "application/vnd.amazon.eventstream" });
  const headers = {
    ":message-type": { type: "string", value: "event" },
    ":event-type": { type: "string", value: "reading" },
  } as const;
  for (const change of [0, 0.5, 1]) {
    response.write(encodeMessage({ headers, body: Buffer.from(JSON.stringify(readingOf(celsius + change))) }));
    await sleep(200);
  }
  response.end();
}

export async function startWeatherServer(): Promise<{ endpoint: string; close(): void }> {
  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url ?? "/", "http://localhost");
    const [, , cityId, readings] = pathname.split("/");
    const city = CITIES.get(cityId);
    if (!cityId) listCities(response, searchParams);
    else if (!city) sendJson(response, 404, { message: "There is no such city", cityId });
    else if (readings) streamReadings(response, city.celsius);
    else sendJson(response, 200, { name: city.name, reading: readingOf(city.celsius) });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { endpoint: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, close: () => server.close() };
}
