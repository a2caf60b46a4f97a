import { createServer } from "node:http";
import { listen } from "../../../../test-support/server";
import { scratch, swage } from "./support";

const model = scratch().save(
  "safe.smithy",
  `$version: "2"
namespace safe
@aws.protocols#restJson1 service Safe { operations: [Open] }
@http(method: "POST", uri: "/open/{code}")
operation Open { input := { @required @httpLabel code: Code, @length(max: 3) who: String }, output := { @range(min: 5, max: 5) coins: Integer } }
@sensitive string Code`,
);

test("serves on loopback, and prints each call without its secrets", async () => {
  let running: ReturnType<typeof swage>;
  const url = await new Promise((resolve) => {
    running = swage(["mock", model, "--port", "0"], { onOutput: (text) => void resolve(text.split(" ")[2].trim()) });
  });
  const post = (path, who) =>
    fetch(url + path, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ who }),
    });
  expect(await (await post("/open/4711", "Al")).json()).toEqual({ coins: 5 });
  await post("/open/4711", "Alexander");
  await post("/shut", "Al");
  process.emit("SIGTERM");
  const { code, stdout } = await running;
  expect([code, stdout.includes("4711")]).toEqual([0, false]);
  expect(stdout.trimEnd().split("\n")).toEqual([
    expect.stringMatching(/^Listening on http:\/\/127\.0\.0\.1:\d+$/),
    expect.stringMatching(/^200 Open \{.*"who":"Al"/),
    expect.stringMatching(/^400 Open ValidationException .*'\/who'/),
    expect.stringMatching(/^404 POST \/shut UnknownOperationException/),
  ]);
});

test("says what is wrong with a port", async () => {
  const taken = await listen(createServer());
  const { code, stderr } = await swage(["mock", model, "--port", `${taken.port}`]);
  await taken.close();
  expect([code, stderr]).toEqual([1, expect.stringContaining("is in use")]);
  expect((await swage(["mock", model, "--port", "http"])).code).toBe(2);
});
