import { lazy } from "@swage/codec";
import { compilePattern } from "@swage/schema";
import type { RE2JS } from "re2js";
import { boundedTest } from "./bounded";
import { isLinear } from "./linear";
import { parse } from "./parse";
import { fitsRe2, toRe2 } from "./re2";

export interface Pattern {
  /**
   * `native` and `re2` take linear time. `bounded` gives up on a text that takes too many steps.
   * `none` is for what is no ECMAScript regular expression, and takes any text.
   */
  readonly engine: "native" | "re2" | "bounded" | "none";
  /** With the engine `re2`, only after `loadRe2`. */
  test(text: string): boolean;
}

let re2: typeof RE2JS | undefined;

/** Undefined once it is there. */
export function loadRe2(): Promise<void> | undefined {
  if (re2) return undefined;
  return import("re2js").then((module) => {
    re2 = module.RE2JS;
  });
}

function plan(source: string): Pattern {
  const regexp = compilePattern(source);
  if (!regexp) return { engine: "none", test: () => true };
  const root = parse(regexp);
  if (isLinear(root, regexp.flags)) return { engine: "native", test: (text) => regexp.test(text) };
  if (!fitsRe2(root)) return { engine: "bounded", test: boundedTest(root, regexp.flags) };
  const compiled = lazy(() => (re2 as typeof RE2JS).compile(toRe2(root, regexp.flags)));
  return { engine: "re2", test: (text) => compiled().test(text) };
}

const planned = /* @__PURE__ */ new Map<string, Pattern>();

/** The value of a pattern trait, with the quickest engine that no text can stall. */
export function patternOf(source: string): Pattern {
  const pattern = planned.get(source) ?? plan(source);
  planned.set(source, pattern);
  return pattern;
}
