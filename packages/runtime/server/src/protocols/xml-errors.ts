import { type Fields, planCache } from "@swage/codec";
import { xmlCodec } from "@swage/codec-xml";
import { type AggregateSchema, type Member, membersOf, nameOf, s, viewOf } from "@swage/schema";

/** `<ErrorResponse><Error>`, S3's bare `<Error>`, or EC2's `<Response><Errors><Error>`. */
export type Wrapping = "wrapped" | "bare" | "ec2";

/** Made-up members have a `$` in their name, which no modelled one has. */
const element = (xmlName: string): Member => ({ name: `$${xmlName}`, target: s.string(), traits: { xmlName } });

function envelopeOf(schema: AggregateSchema, wrapping: Wrapping): AggregateSchema {
  const tagOf = ({ name, traits }: Member): string => traits.xmlName ?? name;
  // The envelope's Code names the error, so a member cannot have that element. It can have the others.
  const own = membersOf(schema).filter((member) => tagOf(member) !== "Code");
  const added = { wrapped: ["Type", "Code"], bare: ["Type", "Code", "RequestId"], ec2: ["Code"] }[wrapping];
  const members = [...added.filter((tag) => !own.some((member) => tagOf(member) === tag)).map(element), ...own];
  const error = viewOf({ ...schema, traits: { xmlName: "Error" } }, members);
  if (wrapping === "bare") return error;
  if (wrapping === "wrapped")
    return s.structure("smithy.framework#ErrorResponse", { Error: error, RequestId: s.string() });
  return s.structure("smithy.framework#Response", {
    Errors: s.structure("smithy.framework#Errors", { Error: error }),
    RequestID: s.string(),
  });
}

export function xmlErrorWriter(
  wrapping: Wrapping,
): (schema: AggregateSchema, data: Fields, id: string, code?: string) => Uint8Array {
  const envelopes = planCache((schema: AggregateSchema) => envelopeOf(schema, wrapping));
  return (schema, data, id, code = nameOf(schema)) => {
    const error = {
      ...data,
      $Type: schema.traits.error === "server" ? "Receiver" : "Sender",
      $Code: code,
      $RequestId: id,
    };
    const value = {
      wrapped: { Error: error, RequestId: id },
      bare: error,
      ec2: { Errors: { Error: error }, RequestID: id },
    }[wrapping];
    return xmlCodec().encode(envelopes(schema), value);
  };
}
