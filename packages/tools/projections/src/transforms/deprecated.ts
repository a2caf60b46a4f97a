import { asText, fieldOf } from "@swage/model";
import { removeWhere } from "../edit/remove";
import type { Transform } from "../transform";

const DATE = /^\d{4}-?(0[1-9]|1[0-2])-?(0[1-9]|[12]\d|3[01])$/;
const VERSION = /^((?:(?:0|[1-9]\d*)\.){2}(?:0|[1-9]\d*))(?:-([\dA-Za-z.-]+))?(?:\+[\dA-Za-z.-]+)?$/;

const dayOf = (text: string): number => (DATE.test(text) ? Number(text.replaceAll("-", "")) : Number.NaN);

/** Compares dotted identifiers as SemVer does: numbers by value and before words, and the shorter first. */
function compareParts(left: string, right: string): number {
  const [a, b] = [left.split("."), right.split(".")];
  const at = a.findIndex((part, index) => part !== b[index]);
  if (at < 0 || at >= b.length) return a.length - b.length;
  const [x, y] = [a[at], b[at]].map((part) => (/^\d+$/.test(part) ? Number(part) : Number.POSITIVE_INFINITY));
  return x === y ? (a[at] < b[at] ? -1 : 1) : x - y;
}

function isEarlierVersion(since: string, version: string): boolean {
  const [a, b] = [VERSION.exec(since), VERSION.exec(version)];
  if (!a || !b) return false;
  const order = compareParts(a[1], b[1]);
  // A pre-release comes before its release.
  return order === 0 ? a[2] !== undefined && (b[2] === undefined || compareParts(a[2], b[2]) < 0) : order < 0;
}

export const removeDeprecatedShapes: Transform = {
  help: "Removes what was deprecated before a date or a version",
  args: ["relativeDate", "relativeVersion"],
  plan(args) {
    const [date, version] = [args.text("relativeDate"), args.text("relativeVersion")];
    if (date !== undefined && !DATE.test(date)) args.fail("relativeDate", "must be a date such as 2024-12-31");
    if (version !== undefined && !VERSION.test(version))
      args.fail("relativeVersion", "must be a version such as 1.2.0");
    const isOld = (since = ""): boolean => dayOf(since) < dayOf(date ?? "") || isEarlierVersion(since, version ?? "");
    return (model, context) =>
      removeWhere(
        model,
        ({ traits }) => isOld(asText(fieldOf(traits.get("smithy.api#deprecated")?.value, "since"))),
        context,
      );
  },
};
