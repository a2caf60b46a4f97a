import type { Rule } from "@swage/model";

/** Every rule that runs on every model. */
export const RULES: readonly Rule[] = [];
