// Installs the workspace with pnpm, which it brings in through npx. It does nothing when the install is current.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const PNPM = "npx --yes pnpm@10.34.10";
export const root = fileURLToPath(new URL("..", import.meta.url));

/** Output goes to stderr, so that `npm pack --json` stays JSON. */
export function run(command, cwd = root) {
  execSync(command, { cwd, stdio: ["ignore", 2, 2], env: { ...process.env, SWAGE_IN_SCRIPT: "1" } });
}

export function install(filter = "") {
  const stamp = `${root}node_modules/.swage-installed`;
  const lock = createHash("sha256")
    .update(readFileSync(`${root}pnpm-lock.yaml`))
    .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === lock) return;
  run(`${PNPM} install --frozen-lockfile --config.confirmModulesPurge=false ${filter}`);
  if (!filter) writeFileSync(stamp, lock);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) install();
