import { createClient, paginate, ServiceError } from "swage";
import { ListCities, NoSuchCity, service } from "./generated/index.js";
import { weatherServer } from "./server.js";

const server = await weatherServer.listen();
const client = createClient(service, { endpoint: server.url });

const { name, reading } = await client.getCity({ cityId: "oslo" });
console.log(`A result: ${name} has ${reading.celsius} °C at ${reading.takenAt.toISOString()}`);

try {
  await client.getCity({ cityId: "atlantis" });
} catch (error) {
  if (!(error instanceof NoSuchCity)) throw error;
  console.log(`A modelled error: ${error.name} for ${error.data.cityId}, status ${error.$metadata.httpStatusCode}`);
}

try {
  await client.getCity({ cityId: "Oslo!" });
} catch (error) {
  if (!(error instanceof ServiceError)) throw error;
  console.log(`A refused input: ${error.message}`);
}

for await (const page of paginate(client, ListCities, {}, { pageSize: 2 })) {
  console.log(`A page: ${page.cityIds.join(", ")}`);
}

const { events } = await client.watchCity({ cityId: "pune" });
for await (const event of events) {
  if (event.reading) console.log(`A live event: ${event.reading.celsius} °C`);
}

client.destroy();
await server.close();
