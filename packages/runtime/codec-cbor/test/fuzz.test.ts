import { SerdeError } from "@swage/codec";
import { s } from "@swage/schema";
import { everything, everythingValue } from "../../../../test-support/everything";
import { fuzz } from "../../../../test-support/fuzz";
import { cborCodec } from "../src";

const codec = cborCodec();
const document = s.document();
const seeds = [
  codec.encode(everything, everythingValue),
  // Indefinite lengths, a half float, a text date, an unknown member and an unknown variant.
  Buffer.from(
    "bf64746578747f616162c3a9ff64646174615f4101ff646c6973749ff93e00f7ff626174c074313937302d30312d30315430303a30303a30305a" +
      "6178d8209fa101f820c482200fff6663686f696365bf636e6577c249010000000000000000ffff",
    "hex",
  ),
];
const accepts = (error) => error instanceof SerdeError;

test("the seeds are valid", () => {
  for (const seed of seeds) expect(codec.decode(everything, seed)).toHaveProperty("choice");
});

fuzz({ name: "the CBOR reader", seeds, accepts, run: (bytes) => codec.decode(everything, bytes) });
fuzz({ name: "a CBOR document", seeds, accepts, run: (bytes) => codec.decode(document, bytes) });
