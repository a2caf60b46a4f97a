import { type Definition, groupBy } from "./definitions";
import { separateEnumValues } from "./names";
import type { Refer } from "./print";
import type { Problems } from "./problems";

/** Words that would not be taken for the start of a type's name. */
const KEYWORD =
  /^(bool|bytes|double|enum|extend|extensions|float|group|map|message|oneof|option|optional|repeated|required|reserved|stream|string|[su]?int(32|64)|s?fixed(32|64))$/;

/** `a`, `a.b` and `a.b.c` for `a.b.c`. */
const scopesOf = (name: string): string[] => name.split(".").map((_, index, all) => all.slice(0, index + 1).join("."));

/** Settles the names in each package, and gives the way to refer to a definition from inside another. */
export function planScopes(definitions: readonly Definition[], problems: Problems): (from: Definition) => Refer {
  const packages = groupBy(definitions, (each) => each.package);
  const symbols = new Set([...packages.keys(), "google.protobuf", "alloy.protobuf"].flatMap(scopesOf));
  const scopes = [...symbols];
  for (const [name, members] of packages) {
    const inside = scopes.flatMap((scope) => (scope.startsWith(`${name}.`) ? scope.slice(name.length + 1) : []));
    separateEnumValues(members, inside);
    for (const member of members) {
      const full = `${name}.${member.name}`;
      if (symbols.has(full))
        problems.error(member as Required<Definition>, `${full} would be both a package and a ${member.kind}`);
      symbols.add(full);
    }
  }
  // A name is looked up from the innermost scope outwards, unless it starts with a dot.
  return (from) => (to) => {
    const [first] = to.package.split(".");
    const isHidden =
      KEYWORD.test(first) ||
      scopesOf(from.package).some((scope) => symbols.has(`${scope}.${first}`)) ||
      (from.kind === "service" && from.methods.some(({ name }) => name === first));
    return `${isHidden ? "." : ""}${to.package}.${to.name}`;
  };
}
