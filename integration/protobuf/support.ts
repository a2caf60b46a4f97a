import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { createFileRegistry, fromBinary } from "@bufbuild/protobuf";
import { FileDescriptorSetSchema } from "@bufbuild/protobuf/wkt";
import { assembleModel } from "swage/model";

/** The compiler itself, since the script in .bin would start another Node for each run. */
const BUF = join(
  realpathSync("integration/node_modules/@bufbuild/buf"),
  `../buf-${process.platform}-${process.arch.replace(/arm64/, process.platform === "linux" ? "aarch64" : "$&")}/bin/buf`,
);

/** A model of one file for each text, with every alloy.proto trait in scope, and enums allowed on one line. */
export function modelOf(...texts: string[]) {
  const withUses = (text: string) =>
    text
      .replace(/(?<![#\w])@(?=proto[A-Z]|grpc)/g, "@alloy.proto#")
      .replace(/@(?=openEnum|uuidFormat)/g, "@alloy#")
      .replace(/(?<=\w = (-?\d+|"\w*")),? /g, "\n");
  return assembleModel(
    texts.map((text, index) => ({
      file: `model${index}.smithy`,
      text: `$version: "2"\n${/^namespace /m.test(text) ? "" : "namespace test\n"}${withUses(text)}`,
    })),
  );
}

/** Saves files in a new folder, for as long as `use` runs. */
export function inFolder<T>(files: readonly { path: string; text: string }[], use: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), "swage-proto-"));
  try {
    for (const { path, text } of files) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Compiles a folder with buf. Throws with buf's own words if it does not compile. */
export function compileFolder(folder: string) {
  const env = { ...process.env, BUF_CACHE_DIR: join(tmpdir(), "swage-buf-cache") };
  const image = execFileSync(BUF, ["build", "--as-file-descriptor-set", "-o", "-"], {
    cwd: folder,
    env,
    stdio: "pipe",
  });
  return fromBinary(FileDescriptorSetSchema, new Uint8Array(image));
}

export const compile = (files: readonly { path: string; text: string }[]) => inFolder(files, compileFolder);
export const registryOf = (files: readonly { path: string; text: string }[]) => createFileRegistry(compile(files));
