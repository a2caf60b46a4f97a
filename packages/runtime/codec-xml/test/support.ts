import { xmlCodec } from "../src";

export const encode = (schema, value, options?) => Buffer.from(xmlCodec(options).encode(schema, value)).toString();
export const decode = (schema, xml, options?) => xmlCodec(options).decode(schema, Buffer.from(xml));
