import { HttpResponse, http } from "msw";
import { setupServer } from "msw/node";
import { endpoint, expectIntercepted } from "./intercepted.mjs";

setupServer(
  http.get(`${endpoint}/lamps/hall`, () => HttpResponse.json({ lit: true })),
  http.get(`${endpoint}/lamps/attic`, () =>
    HttpResponse.json({}, { status: 404, headers: { "x-amzn-errortype": "NoSuchLamp" } }),
  ),
  http.put(`${endpoint}/echo`, async ({ request }) => HttpResponse.text(await request.text())),
).listen({ onUnhandledRequest: "error" });
await expectIntercepted();
