import { type Fields, type Limits, resolveLimits, SerdeError } from "@swage/codec";
import { localName } from "./names";
import { XmlScanner } from "./scanner";
import { decodeSource } from "./source";
import { contentOf, readUnmodelled } from "./unmodelled";

/**
 * Reads XML that has no schema, such as an error envelope: the root's local name, and its children by local name.
 * A child is its text or an object like `fields`; a name that repeats has a list of those.
 */
export async function parseUnmodelledXml(
  bytes: Uint8Array,
  limits?: Partial<Limits>,
  lenient = false,
): Promise<{ name: string; fields: Record<string, unknown> }> {
  const xml = new XmlScanner(decodeSource(bytes, lenient), resolveLimits(limits), [], lenient);
  const name = localName(xml.name);
  try {
    const root = readUnmodelled(xml, 0);
    xml.finish();
    return { name, fields: typeof root === "string" ? (contentOf(root, {}) as Fields) : root };
  } catch (error) {
    throw error instanceof RangeError ? new SerdeError("the XML is nested too deeply") : error;
  }
}
