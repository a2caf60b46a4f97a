import type { Fields } from "./values";

/**
 * A constructor of plain objects, for the values of one shape. They differ from `{}` only inside the engine, which
 * sizes them to fit and finds their next layout among the shape's own, not among those of the whole program.
 */
export function plainObjects(): new () => Fields {
  // Debuggers label an object with the name of the function that made it.
  // biome-ignore lint/complexity/useArrowFunction: an arrow cannot construct
  const { Object: Plain } = { Object: function (): void {} };
  Plain.prototype = Object.prototype;
  return Plain as never;
}
