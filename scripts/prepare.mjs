// Builds the package for `npm pack`, and for an install from git, where npm runs `postprepare` in its clone. It is not
// the script `prepare`, which npm would warn every user of. A fresh clone may not have the build tools yet.
import { existsSync } from "node:fs";
import { install, root, run } from "./setup.mjs";

// pnpm runs this script too, in the middle of the install that `setup.mjs` asked for.
if (!process.env.SWAGE_IN_SCRIPT) {
  if (!existsSync(`${root}node_modules/tsup`)) install("--filter swage");
  run("node scripts/build.mjs");
}
