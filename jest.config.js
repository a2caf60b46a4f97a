// The AWS SDK would print a notice about Node 20 in every suite that loads it.
process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = "true";

export default {
  roots: ["packages", "protocol-tests", "integration", "scripts"],
  testMatch: ["**/*.test.ts"],
  // These need a browser, the registry or much time, and have scripts of their own.
  testPathIgnorePatterns: ["/node_modules/", "/integration/(release|runtimes)/", "\\.slow\\.test\\.ts$"],
  transform: {
    "\\.m?[jt]s$": ["@swc/jest", { jsc: { target: "es2022" } }],
  },
  // cborg ships as ESM only.
  transformIgnorePatterns: ["/node_modules/(?!\\.pnpm/cborg|cborg/)", "/dist/"],
  moduleNameMapper: {
    "^cborg$": "<rootDir>/node_modules/cborg/cborg.js",
    "^@swage/protocol-tests$": "<rootDir>/protocol-tests/src/index.ts",
    "^@swage/([^/]+)$": ["<rootDir>/packages/runtime/$1/src/index.ts", "<rootDir>/packages/tools/$1/src/index.ts"],
    "^swage$": "<rootDir>/entries/index.ts",
    "^swage/([^/]+)$": "<rootDir>/entries/$1.ts",
  },
  // Jest would leave one of two cores idle.
  maxWorkers: "100%",
  testTimeout: 30_000,
};
