import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

const require = createRequire(import.meta.url);

test("the nearest installation above a folder is found", (t) => {
  const { findInstallation } = require("../dist/installation.js");
  const folder = mkdtempSync(join(tmpdir(), "swage extension "));
  t.after(() => rmSync(folder, { recursive: true }));
  const installed = join(folder, "node_modules", "swage");
  mkdirSync(installed, { recursive: true });
  writeFileSync(join(installed, "package.json"), readFileSync(new URL("../../../package.json", import.meta.url)));
  assert.deepEqual(findInstallation(join(folder, "a", "b")), { folder, script: join(installed, "dist/node/cli.js") });
});

test("the grammar tells keywords from members of the same name", async () => {
  await oniguruma.loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async () => require("../smithy.tmLanguage.json"),
  });
  const grammar = await registry.loadGrammar("source.smithy");
  const scopes = (line) =>
    grammar.tokenizeLine(line, textmate.INITIAL).tokens.flatMap((token) =>
      token.scopes
        .slice(1)
        .slice(-1)
        .map((scope) => scope.split(".", 2).join(".")),
    );
  assert.deepEqual(scopes('$version: "2"').slice(0, 2), ["keyword.control", "string.quoted"]);
  assert.deepEqual(scopes("@sensitive list A with [B] {"), [
    "entity.name",
    "storage.type",
    "entity.name",
    "keyword.other",
    "support.type",
  ]);
  assert.deepEqual(scopes("list: C = 1 /// d"), [
    "variable.other",
    "support.type",
    "keyword.operator",
    "constant.numeric",
    "comment.line",
  ]);
  assert.ok(scopes('"a // \\d"').includes("invalid.illegal"));
});
