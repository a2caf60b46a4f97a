import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { transformSync } from "esbuild";
import { generate } from "swage/codegen";
import { root } from "../setup.mjs";

export const corpus = resolve(process.env.SWAGE_CORPUS ?? "../shared/corpus");
/** Below scripts/, so that code written here finds `swage` and the AWS SDK. */
export const scratch = join(root, "scripts", ".scratch");
export const options = {
  region: "us-east-1",
  credentials: { accessKeyId: "AKIDMADEUP", secretAccessKey: "made-up-secret" },
};

/** Generates and compiles the client of a corpus model. Returns its file. */
export async function generated(name) {
  const { file } = await generate({ model: join(corpus, "aws-models", `${name}.json`), out: join(scratch, name) });
  const compiled = file.replace(/\.ts$/, ".js");
  writeFileSync(compiled, transformSync(readFileSync(file, "utf8"), { loader: "ts", target: "es2022" }).code);
  return compiled;
}

export const importGenerated = async (name) => import(pathToFileURL(await generated(name)));

export function writeScratch(name, source) {
  mkdirSync(scratch, { recursive: true });
  writeFileSync(join(scratch, name), source);
  return join(scratch, name);
}
