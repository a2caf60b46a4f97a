import { elementOf, type Member, membersOf, type OperationSchema, type Schema } from "@swage/schema";
import { quote } from "./literals";

/** Past these, a member keeps the type that a client sees, which is safe in both directions. */
const MAX_PATHS = 32;
const MAX_VISITS = 200;

/** The dotted paths of the members that pass a test, the shallow ones first. Lists and maps are no step. */
function pathsIn(root: Schema, test: (member: Member) => boolean): string[] {
  const paths: string[] = [];
  const queue = [{ schema: root, prefix: "", within: [root] }];
  for (let index = 0; index < Math.min(queue.length, MAX_VISITS); index++) {
    const { schema, prefix, within } = queue[index];
    const isCollection = schema.kind === "list" || schema.kind === "map";
    for (const member of isCollection ? [elementOf(schema)] : membersOf(schema)) {
      const { name, target } = member;
      if (schema.kind === "structure" && test(member)) paths.push(prefix + name);
      if (!("members" in target) || within.includes(target)) continue;
      queue.push({ schema: target, prefix: isCollection ? prefix : `${prefix}${name}.`, within: [...within, target] });
    }
  }
  return paths.slice(0, MAX_PATHS);
}

const hasDefault = ({ traits }: Member): boolean => traits.default !== undefined;

/** A server always has these, although a client may leave them out. */
function isFilled(member: Member): boolean {
  const { required, clientOptional, idempotencyToken } = member.traits;
  return hasDefault(member) || (required ? !!(clientOptional || idempotencyToken) : !!member.target.traits.streaming);
}

/** The type argument that says how an operation's members differ for a handler. Undefined where none does. */
export function servedType({ input, output }: OperationSchema): string | undefined {
  const omissible = pathsIn(output, (member) => hasDefault(member) || member.target.traits.streaming === true);
  const stated = Object.entries({ filled: pathsIn(input, isFilled), omissible }).filter(
    ([, paths]) => paths.length > 0,
  );
  const properties = stated.map(([name, paths]) => `${name}?: ${paths.map((path) => quote(path)).join(" | ")}`);
  return properties.length > 0 ? `{ ${properties.join("; ")} }` : undefined;
}
