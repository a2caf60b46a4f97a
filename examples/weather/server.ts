import { setTimeout as sleep } from "node:timers/promises";
import { createServer } from "swage/server";
import { type CityEvents, NoSuchCity, service } from "./generated/index.js";

interface City {
  readonly name: string;
  readonly celsius: number;
}

const CITIES = new Map<string, City>([
  ["lima", { name: "Lima", celsius: 22 }],
  ["oslo", { name: "Oslo", celsius: -3.5 }],
  ["pune", { name: "Pune", celsius: 29 }],
]);

function findCity(cityId: string): City {
  const city = CITIES.get(cityId);
  if (!city) throw new NoSuchCity({ data: { message: "There is no such city", cityId } });
  return city;
}

async function* readingsOf({ celsius }: City, signal: AbortSignal): AsyncGenerator<CityEvents> {
  for (const change of [0, 0.5, 1]) {
    yield { reading: { celsius: celsius + change, takenAt: new Date() } };
    await sleep(200, undefined, { signal });
  }
}

export const weatherServer = createServer(service, {
  getCity({ cityId }) {
    const { name, celsius } = findCity(cityId);
    return { name, reading: { celsius, takenAt: new Date() } };
  },

  listCities({ nextToken = "", pageSize = 10 }) {
    const rest = [...CITIES.keys()].filter((cityId) => cityId >= nextToken);
    return { cityIds: rest.slice(0, pageSize), nextToken: rest[pageSize] };
  },

  watchCity: ({ cityId }, { signal }) => ({ events: readingsOf(findCity(cityId), signal) }),
});
