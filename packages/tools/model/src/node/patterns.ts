import { createContext, Script } from "node:vm";
import { lazy } from "@swage/codec";

const MILLISECONDS = 500;

const sandbox = /* @__PURE__ */ lazy(() => ({
  context: createContext({}),
  script: new Script("expression.test(text)"),
}));

/** Tests a text, or gives up with undefined. A script's timeout is the one way to stop an expression that backtracks. */
export function testInTime(expression: RegExp, text: string): boolean | undefined {
  const { context, script } = sandbox();
  try {
    return script.runInContext(Object.assign(context, { expression, text }), { timeout: MILLISECONDS });
  } catch {
    return undefined;
  }
}
