import { execFile } from "node:child_process";
import { chmodSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { promisify } from "node:util";
import { CLI, folderOf, idl } from "./support";

test("Neovim, set up as the docs say, gets a diagnostic, applies the version actions and renames across files", async () => {
  const { root, path, read } = folderOf({
    "init.lua": /```lua\n(.*?)```/s.exec(readFileSync("docs/editors.md", "utf8"))?.[1] ?? "",
    "package.json": "{}",
    "node_modules/.bin/swage": `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`,
    "smithy-build.json": '{"version": "1.0", "sources": ["model"]}',
    "model/old.smithy": "namespace ex\n\nset Names { member: String }\n",
    "model/user.smithy": idl("use ex#Names\nstructure User { names: Names }", "user"),
  });
  chmodSync(path("node_modules/.bin/swage"), 0o755);
  const script = `luafile ${resolve("integration/editors/neovim.lua").replaceAll(" ", "\\ ")}`;
  const env = {
    ...process.env,
    XDG_CACHE_HOME: path(".cache"),
    XDG_STATE_HOME: path(".state"),
    npm_config_offline: "true",
  };
  await promisify(execFile)("nvim", ["--headless", "-n", "-i", "NONE", "-u", "init.lua", "-c", script], {
    cwd: root,
    env,
    timeout: 100_000,
  });
  expect(read("model/old.smithy")).toBe(
    '$version: "2"\n\nnamespace ex\n\n@uniqueItems\nlist Titles { member: String }\n',
  );
  expect(read("model/user.smithy")).toBe(idl("use ex#Titles\nstructure User { names: Titles }", "user"));
}, 120_000);
