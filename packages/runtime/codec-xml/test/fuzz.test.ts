import { SerdeError } from "@swage/codec";
import { everything, everythingValue } from "../../../../test-support/everything";
import { fuzz } from "../../../../test-support/fuzz";
import { parseUnmodelledXml, xmlCodec } from "../src";

const codec = xmlCodec();
const seeds = [
  codec.encode(everything, everythingValue),
  Buffer.from(
    `\uFEFF<?xml version="1.0" encoding="UTF-8"?>\r\n<!-- c --><p:R xmlns:p='urn:p' id="&#49;">\n<text>a&amp;<![CDATA[<]]><?pi x?>é</text><choice><new>1<b/><b>2</b></new></choice><x y="z"><y/></x></p:R>`,
  ),
  Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><R><text>é</text></R>', "latin1"),
  Buffer.from("\uFEFF<R><long>1</long></R>", "utf16le"),
];
const accepts = (error) => error instanceof SerdeError;

fuzz({
  name: "the XML reader",
  seeds,
  accepts,
  run: (bytes) => codec.decodeAt(everything, bytes, [], [{ path: ["x"] }]),
});

fuzz({
  name: "unmodelled XML",
  seeds,
  // The library is given only documents that the scanner passed, so it has no cause to refuse one.
  accepts: (error) => accepts(error) && error.reason !== "the XML cannot be read",
  run: parseUnmodelledXml,
});
