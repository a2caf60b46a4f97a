import type { Extension } from "@swage/client";
import { isFields } from "@swage/codec";

type Select = (value: unknown) => unknown;

function project(items: unknown, select: Select): unknown {
  return Array.isArray(items) ? items.map(select).filter((item) => item !== undefined && item !== null) : undefined;
}

/**
 * Plans the subset of JMESPath that `operationContextParams` allows: names, `.`, `*`, `[*]`, `[]`, `[a, b]` and `keys`.
 * It reads the input where it is, which a general library could do only after copying it all to JSON values.
 */
export function planInputPath(path: string): Select {
  const tokens: string[] = path.match(/\[\*?\]|\w+\(?|"[^"]*"|\S/g) ?? [];
  const take = (token: string): boolean => tokens[0] === token && tokens.shift() === token;

  function expect(holds: boolean): void {
    if (!holds)
      throw new TypeError(`The operationContextParams path "${path}" is not in the subset of JMESPath that it may use`);
  }

  function step(): Select {
    if (take("keys(")) {
      const map = expression();
      expect(take(")"));
      return (value) => Object.keys(map(value) ?? {});
    }
    if (take("[")) {
      const items = [expression()];
      while (take(",")) items.push(expression());
      expect(take("]"));
      return (value) => items.map((item) => item(value));
    }
    const token = tokens.shift() as string;
    expect(/^([a-z_]\w*|".*")$/i.test(token));
    const name = token.replaceAll('"', "");
    return (value) => (isFields(value) && Object.hasOwn(value, name) ? value[name] : undefined);
  }

  /** Steps up to the next flattening, which ends any projection. */
  function chain(): Select {
    take(".");
    if (tokens.length === 0 || [",", "]", ")", "[]"].includes(tokens[0])) return (value) => value;
    const overMap = take("*");
    const first = overMap || take("[*]") ? undefined : step();
    const rest = chain();
    if (first) return (value) => (value === undefined || value === null ? undefined : rest(first(value)));
    return (value) => project(overMap ? isFields(value) && Object.values(value) : value, rest);
  }

  function expression(left: Select = chain()): Select {
    if (!take("[]")) return left;
    const rest = chain();
    return expression((value) => {
      const items = left(value);
      return project(Array.isArray(items) && items.flat(), rest);
    });
  }

  const select = expression();
  expect(tokens.length === 0);
  return select;
}

export interface InputPaths extends Extension {
  /** @internal */
  readonly planPath: typeof planInputPath;
}

/** Carries the planner for an operation's `operationContextParams`, so that only such operations bundle it. */
export const inputPaths: InputPaths = { role: "extension", name: "inputPaths", apply() {}, planPath: planInputPath };
