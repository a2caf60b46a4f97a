import { atMember, atRoot, type Fields, type Limits, lazy, noVariant, planCache, SerdeError } from "@swage/codec";
import { decodeXmlSource, type XmlPlanner, type XmlReader, XmlScanner, xmlAggregateReader } from "@swage/codec-xml";
import { type AggregateSchema, asMember, type Member, membersOf, s, viewOf } from "@swage/schema";
import { type Decoder, UNKNOWN_VARIANT } from "./decoder";
import { textParser } from "./text";

/** Strings are kept whole. Other values may be padded, and base64 may be broken into lines. */
function valueParser(member: Member, limits: Limits): (text: string) => unknown {
  const { kind } = member.target;
  const parse = textParser(member, "date-time", { limits });
  if (kind === "string" || kind === "enum") return parse;
  return (text) => parse(kind === "blob" ? text.replace(/[ \t\r\n]/g, "") : text.trim());
}

/** The codec's reader would parse attributes as a client does, so it is asked for their text. */
function structureReader(schema: AggregateSchema, planner: XmlPlanner): XmlReader {
  const plan = lazy(() => {
    const members = membersOf(schema);
    const asText = members.map((member) => (member.traits.xmlAttribute ? { ...member, target: s.string() } : member));
    const attributes = members.filter((member) => member.traits.xmlAttribute);
    return {
      read: xmlAggregateReader(viewOf(schema, asText), planner),
      attributes: attributes.map((member) => ({ member, parse: valueParser(member, planner.limits) })),
    };
  });
  return (xml, depth) => {
    const { read, attributes } = plan();
    const fields = read(xml, depth) as Fields;
    for (const { member, parse } of attributes) {
      try {
        if (Object.hasOwn(fields, member.name)) fields[member.name] = parse(fields[member.name] as string);
      } catch (error) {
        throw atMember(error, member);
      }
    }
    return fields;
  };
}

function aggregateReader(schema: AggregateSchema, planner: XmlPlanner): XmlReader {
  if (schema.kind === "structure") return structureReader(schema, planner);
  const read = xmlAggregateReader(schema, planner);
  if (schema.kind !== "union") return read;
  return (xml, depth) => {
    const union = read(xml, depth) as Fields | null;
    if (union === null) throw noVariant();
    if (union.$unknown) throw new SerdeError(UNKNOWN_VARIANT);
    return union;
  };
}

/** The codec's readers of containers, over strict readers of values. */
export function xmlDecoder(limits: Limits): Decoder {
  const aggregates = planCache((schema: AggregateSchema) => aggregateReader(schema, planner));
  const planner: XmlPlanner = {
    limits,
    strict: false,
    lenient: false,
    reader(member) {
      if ("members" in member.target) return aggregates(member.target);
      const parse = valueParser(member, limits);
      return (xml) => parse(xml.text());
    },
    writer() {
      throw new TypeError("This planner only reads");
    },
  };
  return {
    decode(schema, bytes) {
      try {
        const xml = new XmlScanner(decodeXmlSource(bytes), limits);
        const value = planner.reader(asMember(schema))(xml, 0);
        xml.finish();
        return value;
      } catch (error) {
        throw atRoot(error, schema);
      }
    },
    vouches: () => false,
  };
}
