// With the built package.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename } from "node:path";

/** The files that Node compiles while it runs a statement, as its debugger hears of them. */
function filesLoadedBy(statement) {
  const input = `import { Session } from "node:inspector";
    import { createRequire } from "node:module";
    const require = createRequire(process.cwd() + "/");
    const session = new Session();
    session.connect();
    session.post("Debugger.enable");
    const urls = [];
    session.on("Debugger.scriptParsed", ({ params }) => urls.push(params.url));
    ${statement};
    console.log(JSON.stringify(urls.filter((url) => url.startsWith("file:"))));`;
  const printed = execFileSync(process.execPath, ["--input-type=module"], { input, encoding: "utf8" });
  return [...new Set<string>(JSON.parse(printed))].map((url) => basename(url)).sort();
}

test.each([
  ["await import", "js"],
  ["require", "cjs"],
])("%s of a client's entry points loads them and the runtime, and no tool or dependency", (load, js) => {
  expect(filesLoadedBy(`${load}("swage")`)).toEqual([`index.${js}`, `runtime.${js}`]);
  expect(filesLoadedBy(`${load}("swage/aws")`)).toEqual([`aws.${js}`, `runtime.${js}`]);
  expect(filesLoadedBy(`${load}("swage/protocols")`)).toEqual(
    ["protocols", "runtime-rest", "runtime"].map((name) => `${name}.${js}`),
  );
  expect(filesLoadedBy(`${load}("swage/plain")`)).toEqual([`plain.${js}`, `runtime.${js}`]);
  expect(readFileSync(`dist/node/runtime.${js}`, "utf8")).not.toMatch(
    /\b(loadModel|lowerService|parseIdl|rpcv2Cbor|restXml)\b/,
  );
});

test("the compliance runner can be required, although its CBOR parser cannot", () => {
  expect(filesLoadedBy('require("swage/compliance")')).not.toContain("cborg.js");
});
