import type { Linter } from "./linter";

export const LINTERS: readonly Linter[] = [];
