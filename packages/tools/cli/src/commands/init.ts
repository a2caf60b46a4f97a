import { init } from "@swage/build";
import { defineCommand, formatTable, UsageError } from "../command";
import { write } from "../terminal";

export const command = /* @__PURE__ */ defineCommand({
  help: `Usage: swage init [FOLDER]

Makes a small project that runs at once: a model, its build file, a server, a client and a test.
It replaces no file. A package.json that is there gains the scripts and packages that it lacks.`,
  options: {},
  async run([folder = ".", ...more], _, io) {
    if (more.length > 0) throw new UsageError("Name one folder at most");
    const { files, commands } = await init(folder);
    const steps = formatTable([
      ["npm install", "gets the packages"],
      [commands.test, "tests the client and the server together"],
      [commands.server, "runs the server"],
      [commands.client, "calls it, from another terminal"],
    ]);
    const wrote = files.map((file) => `Wrote ${file}\n`).join("");
    await write(io.stdout, `${wrote}\nNext${folder === "." ? "" : `, in ${folder}`}:\n${steps}`);
    return 0;
  },
});
