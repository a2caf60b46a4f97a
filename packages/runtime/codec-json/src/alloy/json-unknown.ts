import {
  atMember,
  expectFields,
  type Fields,
  getField,
  isInheritedName,
  lazy,
  SerdeError,
  setField,
  tableOf,
  variantOf,
  type Writer,
} from "@swage/codec";
import { type AggregateSchema, asMember, type Member, membersOf, viewOf } from "@swage/schema";
import { type Planner, type Reader, wireName } from "../planner";
import { expectObject, tagOf } from "../read-aggregate";
import { closeContainer, OPEN_BRACE } from "../write-simple";
import { discriminatorOf } from "./discriminated";
import { writeInline } from "./inline";

/** The shape without its `jsonUnknown` member, and the wire names that are left. */
function knownPart(
  schema: AggregateSchema,
  rest: Member,
  planner: Planner,
): { known: Member; names: Map<string, Member> } {
  const view = viewOf(
    schema,
    membersOf(schema).filter((member) => member !== rest),
  );
  const names = tableOf(
    view,
    (member) => member,
    (member) => wireName(member, planner),
  );
  return { known: asMember(view), names };
}

/** Reads a structure or union whose member `rest` takes what the model does not name. */
export function openReader(schema: AggregateSchema, rest: Member, planner: Planner): Reader {
  const { known, names } = knownPart(schema, rest, planner);
  const plan = lazy(() => ({ readKnown: planner.reader(known), readRest: planner.reader(rest) }));
  const { discriminated } = schema.traits;
  return (node, depth) => {
    const { readKnown, readRest } = plan();
    const source = expectObject(node);
    if (schema.kind === "union") {
      const tag = discriminated === undefined ? tagOf(source, names) : discriminatorOf(source, discriminated);
      return tag === undefined || names.has(tag) ? readKnown(source, depth) : { [rest.name]: readRest(source, depth) };
    }
    const others = Object.entries(source).filter(([key]) => !names.has(key));
    const result = readKnown(source, depth) as Fields;
    if (others.length > 0 || rest.traits.required || rest.traits.default) {
      setField(result, rest.name, readRest(Object.fromEntries(others), depth));
    }
    return result;
  };
}

export function openWriter(schema: AggregateSchema, rest: Member, planner: Planner): Writer {
  const { known, names } = knownPart(schema, rest, planner);
  const plan = lazy(() => ({ writeKnown: planner.writer(known), writeRest: planner.writer(rest) }));
  const inherited = isInheritedName(rest.name);
  return (out, value, depth) => {
    const { writeKnown, writeRest } = plan();
    const fields = expectFields(value);
    const others = getField(fields, rest.name, inherited);
    if (others === undefined || others === null) return writeKnown(out, fields, depth);
    const start = out.length;
    if (schema.kind === "structure") writeInline(out, writeKnown, fields, depth);
    try {
      if (schema.kind === "union") return writeRest(out, fields[variantOf(fields)], depth);
      const clash = Object.keys(expectFields(others)).find((key) => names.has(key));
      if (clash !== undefined) throw new SerdeError(`the key "${clash}" belongs to a member of the structure`);
      writeInline(out, writeRest, others as Fields, depth);
    } catch (error) {
      throw atMember(error, rest);
    }
    closeContainer(out, start, OPEN_BRACE);
  };
}
