import { createRequire } from "node:module";

interface Builtins {
  fs: typeof import("node:fs");
  http: typeof import("node:http");
  http2: typeof import("node:http2");
  https: typeof import("node:https");
  net: typeof import("node:net");
  tls: typeof import("node:tls");
}

/** Loads one of Node's modules on first need. `getBuiltinModule` came with Node 20.16. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  const id = `node:${name}`;
  return (process.getBuiltinModule?.(id) ?? createRequire(process.execPath)(id)) as Builtins[Name];
}
