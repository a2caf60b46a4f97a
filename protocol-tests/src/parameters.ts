type Parameters = Readonly<Record<string, readonly string[]>>;

/** `$name:L` is a parameter as it is, `$name:S` is the same in quotes, and `$$` is a dollar sign. */
function fill(value: unknown, parameters: Parameters, index: number): unknown {
  if (Array.isArray(value)) return value.map((item) => fill(item, parameters, index));
  if (typeof value === "object" && value !== null) {
    return Object.fromEntries(
      Object.entries(value).map((entry) => fill(entry, parameters, index) as [string, unknown]),
    );
  }
  if (typeof value !== "string") return value;
  return value.replace(/\$\$|\$(\w+):([LS])|\$\{(\w+):([LS])\}/g, (whole, ...groups: string[]) => {
    if (whole === "$$") return "$";
    const [name, format] = groups[0] ? groups : groups.slice(2);
    const text = Object.hasOwn(parameters, name) ? parameters[name][index] : undefined;
    if (text === undefined) throw new TypeError(`testParameters has no value ${index + 1} for ${whole}`);
    return format === "S" ? JSON.stringify(text) : text;
  });
}

/** A malformed case for each position in its `testParameters`, named as the reference names them. */
export function withParameters<Case extends { readonly id: string }>(test: Case): Case[] {
  const {
    testParameters = {},
    request,
    response,
  } = test as { testParameters?: Parameters; request?: unknown; response?: unknown };
  const count = Math.max(0, ...Object.values(testParameters).map((values) => values.length));
  if (count === 0) return [test];
  return Array.from({ length: count }, (_, index) => ({
    ...test,
    ...(fill({ request, response }, testParameters, index) as object),
    id: `${test.id}_case${index}`,
  }));
}
