import nock from "nock";
import { endpoint, expectIntercepted } from "./intercepted.mjs";

nock.disableNetConnect();
nock(endpoint).get("/lamps/hall").reply(200, { lit: true });
nock(endpoint).get("/lamps/attic").reply(404, { message: "none" }, { "x-amzn-errortype": "NoSuchLamp" });
nock(endpoint)
  .put("/echo")
  .times(2)
  .reply(200, (_, body) => body);
await expectIntercepted();
