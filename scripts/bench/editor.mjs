import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-languageserver/node";
import { root } from "../setup.mjs";
import { median } from "./timing.mjs";

/** Lets the server say how much of its heap is in use. */
const PROBE = `data:text/javascript,process.on("message", () => { gc(); gc(); process.send(process.memoryUsage().heapUsed) })`;

/** 25 shapes: four operations with inline inputs and outputs, and what they use. */
function fileText(index) {
  const operations = [0, 1, 2, 3].map((each) => {
    const name = `Item${index}x${each}`;
    return `/// Gets one item.
@readonly
@http(method: "GET", uri: "/items/${index}/${each}/{id}")
operation Get${name} {
    input := {
        @required
        @httpLabel
        id: ${name}Id
    }
    output := {
        items: ${name}List
    }
}

@length(min: 1, max: 64)
string ${name}Id

list ${name}List {
    member: ${name}
}

structure ${name} {
    @required
    id: ${name}Id

    /// When it was made.
    made: Timestamp

    neighbour: Item${index >> 1}x0Id
}
`;
  });
  return `$version: "2"\n\nnamespace bench\n\n${operations.join("\n")}\nstructure Typed${index} {\n    value: String\n}\n`;
}

/** `load` is the time that a server which has started takes to read and validate the project. */
async function start(folder) {
  const args = ["--expose-gc", "--import", PROBE, join(root, "dist/node/cli.js"), "lsp"];
  const child = spawn(process.execPath, args, { stdio: ["pipe", "pipe", "inherit", "ipc"] });
  const connection = createMessageConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  );
  const events = new EventEmitter();
  connection.onNotification("textDocument/publishDiagnostics", (params) => events.emit("published", params));
  connection.listen();
  const uri = pathToFileURL(join(folder, "model/0.smithy")).href;
  const text = fileText(0);
  let version = 0;
  await connection.sendRequest("initialize", {
    processId: null,
    rootUri: pathToFileURL(folder).href,
    capabilities: {},
  });
  const began = performance.now();
  connection.sendNotification("textDocument/didOpen", { textDocument: { uri, languageId: "smithy", version, text } });
  const line = text.split("\n").length - 3;
  const complete = (position) => connection.sendRequest("textDocument/completion", { textDocument: { uri }, position });
  // A request does not wait for the pause before diagnostics, and this one needs the whole model.
  await connection.sendRequest("textDocument/hover", {
    textDocument: { uri },
    position: { line: line - 1, character: 12 },
  });
  const load = performance.now() - began;
  await once(events, "published");
  return {
    load,
    events,
    stop: () => child.kill(),
    /** Changes the last member, and asks for completions where its `|` is. */
    type(member) {
      const contentChanges = [{ text: text.replace("value: String", member.replace("|", "")) }];
      connection.sendNotification("textDocument/didChange", {
        textDocument: { uri, version: ++version },
        contentChanges,
      });
      return complete({ line, character: 4 + member.indexOf("|") });
    },
    async heap() {
      child.send("heap");
      return (await once(child, "message"))[0] / 2 ** 20;
    },
  };
}

async function completionMillis(server, member) {
  const samples = [];
  for (let length = 0; length < 9; length++) {
    const began = performance.now();
    const { items } = await server.type(member(length));
    if (items.length === 0) throw new Error(`Nothing completes ${member(length)}`);
    samples.push(performance.now() - began);
  }
  return median(samples);
}

/** Returns the milliseconds that completing a shape takes. */
async function* measure(folder, files) {
  const server = await start(folder);
  const size = `${(files * 25).toLocaleString("en")} shapes in ${files} files`;
  const row = { unit: "ms", peer: "cold load", sdk: server.load, floor: 10 };
  const millis = await completionMillis(server, (n) => `value: ${"Item12x3List".slice(0, n)}|`);
  yield { ...row, work: `Completing a shape, ${size}`, swage: millis };
  yield {
    ...row,
    work: `Completing a trait, ${size}`,
    swage: await completionMillis(server, (n) => `@${"documentation".slice(0, n)}| value: String`),
  };
  await once(server.events, "published");
  if (files === 200) yield* typing(server);
  server.stop();
  return millis;
}

async function* typing(server) {
  let validations = 0;
  server.events.on("published", () => validations++);
  for (let key = 0; key < 30; key++) await Promise.all([server.type(`value: I${key}|`), sleep(50)]);
  await once(server.events, "published");
  await sleep(500);
  yield { note: `Validations for 30 keystrokes, 50 ms apart: ${validations}.` };
  const heaps = [];
  for (let edit = 0; edit <= 1000; edit++) {
    await server.type(`value${edit}: Item1x${edit % 4}|`);
    if (edit % 50 === 0) await once(server.events, "published");
    if (edit % 250 === 0) heaps.push((await server.heap()).toFixed(1));
  }
  yield { note: `Heap after 0, 250, 500, 750 and 1,000 edits, validated at every 50th: ${heaps.join(", ")} MB.` };
}

export async function* editor() {
  const millis = [];
  for (const files of [200, 2000]) {
    const folder = mkdtempSync(join(tmpdir(), "swage-bench-"));
    mkdirSync(join(folder, "model"));
    writeFileSync(join(folder, "smithy-build.json"), '{"version": "1.0", "sources": ["model"]}');
    for (let index = 0; index < files; index++)
      writeFileSync(join(folder, "model", `${index}.smithy`), fileText(index));
    try {
      millis.push(yield* measure(folder, files));
    } finally {
      rmSync(folder, { recursive: true });
    }
  }
  yield { note: `At 10 times the size: ${(millis[1] / millis[0]).toFixed(1)}x the time to complete a shape.` };
}
