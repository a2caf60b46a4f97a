/** Member names, map keys and list indexes, from the outside in. */
export type Path = readonly (string | number)[];

const SHOWN_AT_EACH_END = 12;

/** Spells a path as JavaScript would, such as `Input.items[2]["a key"]`, leaving out the middle of a long one. */
export function formatPath(root: string, path: Path): string {
  if (path.length > 2 * SHOWN_AT_EACH_END) {
    return `${formatPath(root, path.slice(0, SHOWN_AT_EACH_END))}…${formatPath("", path.slice(-SHOWN_AT_EACH_END))}`;
  }
  let text = root;
  for (const step of path) {
    if (typeof step === "number") text += `[${step}]`;
    else if (/^[A-Za-z_$][\w$]{0,99}$/.test(step)) text += text ? `.${step}` : step;
    else text += `[${JSON.stringify(step.length > 100 ? `${step.slice(0, 100)}…` : step)}]`;
  }
  return text;
}
