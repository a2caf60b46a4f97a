import type { Codec } from "@swage/codec";
import { xmlCodec as fullXmlCodec, type XmlOptions } from "@swage/codec-xml";

export type { XmlOptions };

/** Smithy's XML bindings. The root element is named after the schema, and may have any name on reading. */
export const xmlCodec: (options?: XmlOptions) => Codec = fullXmlCodec;
