import {
  atRoot,
  type Codec,
  type CodecOptions,
  DEFAULT_LIMITS,
  descend,
  encoderOf,
  noVariant,
  planCache,
  resolveLimits,
  SerdeError,
  sharedByOptions,
} from "@swage/codec";
import { type AggregateSchema, asMember, nameOf, type OutputOf, type Schema } from "@swage/schema";
import { localName } from "./names";
import type { Planner, Reader } from "./planner";
import type { TextProbe } from "./probe";
import { aggregateReader, unwrappedReader } from "./read-aggregate";
import { simpleReader } from "./read-simple";
import { XmlScanner } from "./scanner";
import { decodeSource } from "./source";
import { aggregateWriter, elementWriter } from "./write-aggregate";
import { simpleWriter } from "./write-simple";

export interface XmlOptions extends CodecOptions {
  /** The root element's namespace, for schemas that name none. */
  readonly namespace?: { readonly uri: string; readonly prefix?: string } | undefined;
}

export interface XmlCodec extends Codec {
  /**
   * Reads the first element at `path`, a list of local names below the root, and checks the rest of the document.
   * A missing element is read as an empty one. Each of `probes` gets the text at its own path, in the same pass.
   */
  decodeAt<S extends Schema>(
    schema: S,
    bytes: Uint8Array,
    path: readonly string[],
    probes?: readonly TextProbe[],
  ): OutputOf<S>;
  /** Reads a structure from a document whose root element is one of its members. */
  decodeUnwrapped<S extends Schema>(schema: S, bytes: Uint8Array): OutputOf<S>;
}

function createPlanner(options: XmlOptions): Planner {
  const limits = resolveLimits(options.limits);
  const readers = planCache((schema: AggregateSchema) => aggregateReader(schema, planner));
  const writers = planCache((schema: AggregateSchema) => aggregateWriter(schema, planner));
  const planner: Planner = {
    limits,
    strict: options.strict ?? false,
    lenient: options.lenient ?? false,
    reader: (member) => ("members" in member.target ? readers(member.target) : simpleReader(member, planner)),
    writer: (member) => ("members" in member.target ? writers(member.target) : simpleWriter(member, limits)),
  };
  return planner;
}

/** Reads the element at what is left of `path` after `level` steps. Undefined if there is none. */
function readAt(xml: XmlScanner, read: Reader, path: readonly string[], level: number): unknown {
  if (level === path.length) return read(xml, 0);
  let value: unknown;
  for (xml.characters(); xml.step(path[level]); xml.characters()) {
    if (value === undefined && localName(xml.name) === path[level]) value = readAt(xml, read, path, level + 1);
    else xml.skip(descend(level, xml.limits));
  }
  return value;
}

/** Any root is taken, but for those that a proxy or a failing service sends, which would read as an empty value. */
function checkRoot(name: string, schema: Schema): void {
  const foreign = /^html$/i.test(name) || (name === "ErrorResponse" && !schema.traits.error);
  if (foreign && name !== (schema.traits.xmlName ?? nameOf(schema)))
    throw new SerdeError(`the document's root is <${name}>`);
}

/** The local name of the root element of a document that has been read without fault. */
export function rootNameOf(bytes: Uint8Array): string {
  return localName(new XmlScanner(decodeSource(bytes, true), DEFAULT_LIMITS, [], true).name);
}

function createCodec(options: XmlOptions): XmlCodec {
  const planner = createPlanner(options);
  const readerOf = planCache((schema: Schema) => planner.reader(asMember(schema)));
  const unwrappedReaderOf = planCache((schema: Schema) => unwrappedReader(schema, planner));

  function decodeWith(plan: (schema: Schema) => Reader): XmlCodec["decodeAt"] {
    return (schema, bytes, path, probes) => {
      try {
        const read = plan(schema);
        const xml = new XmlScanner(decodeSource(bytes, planner.lenient), planner.limits, probes, planner.lenient);
        checkRoot(xml.name, schema);
        let value = readAt(xml, read, path, 0);
        xml.finish();
        if (value === undefined) value = read(new XmlScanner(["<empty/>"], planner.limits), 0);
        if (value === null) throw schema.kind === "union" ? noVariant() : new SerdeError("the element is empty");
        return value as OutputOf<typeof schema>;
      } catch (error) {
        throw atRoot(error, schema);
      }
    };
  }

  const decodeAt = decodeWith(readerOf);
  const decodeMember = decodeWith(unwrappedReaderOf);
  return {
    encode: encoderOf((schema) => {
      const { xmlName = nameOf(schema), xmlNamespace = options.namespace } = schema.traits;
      return elementWriter(xmlName, xmlNamespace, planner.writer(asMember(schema)));
    }),
    decode: (schema, bytes) => decodeAt(schema, bytes, []),
    decodeAt,
    decodeUnwrapped: (schema, bytes) => decodeMember(schema, bytes, []),
  };
}

const shared = /* @__PURE__ */ sharedByOptions(createCodec);

/** Smithy's XML bindings. The root element is named after the schema, and may have any name on reading. */
export function xmlCodec(options: XmlOptions = {}): XmlCodec {
  return shared(options);
}
