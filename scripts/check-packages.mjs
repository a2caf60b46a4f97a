// Packs every package as a release would, and checks each tarball and the release steps. It publishes nothing.
import assert from "node:assert/strict";
import { exec } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join, relative } from "node:path";
import { promisify } from "node:util";
import { PNPM, root, run } from "./setup.mjs";
import { manifestIn, workspacePackages } from "./workspace.mjs";

const scripts = join(root, "scripts");
const published = [root, ...workspacePackages().map(({ directory }) => directory)];

/** Shows a command's output only if it fails. */
const runQuietly = (command, cwd) =>
  promisify(exec)(command, { cwd }).catch(({ message, stdout }) => assert.fail(`${message}\n${stdout}`));

async function checkTarballs(folder) {
  run(
    `${PNPM} --recursive --filter "!./scripts" --filter "!./integration" pack --pack-destination "${folder}" --json > "${join(folder, "packed.json")}"`,
  );
  const tarballs = readdirSync(folder)
    .filter((name) => name.endsWith(".tgz"))
    .map((name) => `"${join(folder, name)}"`);
  assert.equal(tarballs.length, published.length);
  async function checkRest() {
    for (let tarball = tarballs.pop(); tarball; tarball = tarballs.pop()) {
      await runQuietly(`npx publint run --strict ${tarball} && npx attw ${tarball}`, scripts);
      await runQuietly(`npm publish ${tarball} --dry-run --offline --loglevel error`, folder);
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, checkRest));
}

/** Runs `changeset version` on a copy of the manifests. */
function checkVersioning(folder) {
  const manifests = [...published, scripts, join(root, "integration")].map((directory) =>
    join(relative(root, directory), "package.json"),
  );
  for (const path of [...manifests, "pnpm-workspace.yaml", ".changeset"])
    cpSync(join(root, path), join(folder, path), { recursive: true });
  symlinkSync(join(root, "node_modules"), join(folder, "node_modules"));
  writeFileSync(join(folder, ".changeset", "trial.md"), '---\n"@swage/schema": patch\n---\n\nA trial.\n');
  run("git init --quiet && npx changeset version", folder);
  const versions = new Set(published.map((directory) => manifestIn(join(folder, relative(root, directory))).version));
  assert.equal(versions.size, 1, "all packages are released at one version");
  assert(!versions.has(manifestIn(root).version), "the version goes up");
}

for (const check of [checkTarballs, checkVersioning]) {
  const folder = mkdtempSync(join(tmpdir(), "swage-"));
  try {
    await check(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
console.log(`${published.length} packages are ready to publish`);
