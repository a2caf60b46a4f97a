import { type Extension, middleware } from "@swage/client";
import { encodeHex, SerdeError } from "@swage/codec";
import { memberOf, nameOf } from "@swage/schema";
import { isStream } from "@swage/transport";
import { sha256 } from "#platform";
import { digestOf, type Hasher } from "../checksums/hasher";
import { beforeSigning } from "../placement";
import { CONTENT_HASH } from "../sigv4/signature";

const TREE_HASH = "x-amz-sha256-tree-hash";
const LEAF_BYTES = 1_048_576;

function rootOf(hashes: readonly Uint8Array[]): Uint8Array {
  if (hashes.length === 1) return hashes[0];
  // Hashes are paired level by level, so the left side is the largest power of two that leaves some for the right.
  const left = 2 ** (31 - Math.clz32(hashes.length - 1));
  const parent = sha256();
  parent.update(rootOf(hashes.slice(0, left)));
  parent.update(rootOf(hashes.slice(left)));
  return parent.digest();
}

function treeHasher(): Hasher {
  const leaves: Uint8Array[] = [];
  let leaf = sha256();
  let room = LEAF_BYTES;
  return {
    update(bytes) {
      let rest = bytes;
      while (rest.length > room) {
        leaf.update(rest.subarray(0, room));
        leaves.push(leaf.digest());
        rest = rest.subarray(room);
        leaf = sha256();
        room = LEAF_BYTES;
      }
      leaf.update(rest);
      room -= rest.length;
    },
    digest: () => rootOf([...leaves, leaf.digest()]),
  };
}

const addHashes = /* @__PURE__ */ middleware(async (args, next, { route }) => {
  const { headers, body } = args.request;
  if (!isStream(body)) {
    headers[TREE_HASH] ??= encodeHex(await digestOf(body, treeHasher()));
    headers[CONTENT_HASH] ??= encodeHex(await digestOf(body, sha256()));
  } else if (headers[TREE_HASH] === undefined) {
    throw new SerdeError(`${nameOf(route.operation)} sends the hashes of its body first: pass bytes or a Blob`);
  }
  return next(args);
});

/** The two hashes that Glacier needs of an upload. */
export const glacierTreeHash: Extension = {
  role: "extension",
  name: "glacierTreeHash",
  apply: (stack) => stack.addRelativeTo(addHashes, beforeSigning("addChecksumHeadersMiddleware")),
};

const defaultAccount = /* @__PURE__ */ middleware((args, next) =>
  next(args.input.accountId ? args : { ...args, input: { ...args.input, accountId: "-" } }),
);

const addVersion = /* @__PURE__ */ middleware((args, next, { route }) => {
  args.request.headers["x-amz-glacier-version"] = route.service.version;
  return next(args);
});

/** Glacier's version header, and "-" for the caller's own account. */
export const glacier: Extension = {
  role: "extension",
  name: "glacier",
  apply(stack, { operation }) {
    if (memberOf(operation.input, "accountId"))
      stack.add(defaultAccount, { name: "accountIdDefaultMiddleware", step: "initialize" });
    stack.add(addVersion, { name: "addGlacierApiVersionMiddleware", step: "build" });
  },
};
