import { type Shape, traitName } from "@swage/model";
import type { Context } from "./context";
import { type Holder, hasTrait } from "./traits";

/** Traits that change a request in ways that OpenAPI has no words for, each with what is lost. */
const UNSUPPORTED = {
  "smithy.api#endpoint": "a prefix on the host",
  "smithy.api#hostLabel": "a value in the host's name",
  "aws.protocols#httpChecksum": "checksums of the body",
};
/** The reference says nothing of these. */
const UNDESCRIBED = {
  "smithy.api#httpChecksumRequired": "the checksum that a request must have",
  "smithy.api#requestCompression": "compressed requests",
};

function membersIn(shape: Shape | undefined): Holder[] {
  return shape && "members" in shape ? [...shape.members.values()] : [];
}

/** The reference looks at the whole model, even at what the service does not reach. */
export function reportUnsupported({ model, operations, shapes, settings, exact, protocol, report }: Context): void {
  const judged = [...operations, ...(exact ? shapes : model.shapes).values()].filter(
    (shape) => !hasTrait(shape, "mixin"),
  );
  const say = (kind: string, holder: Holder, message: string, allowedBy: string | undefined): void => {
    if (allowedBy === undefined) report.warn(kind, holder, message);
    else report.refuse(kind, holder, `${message}. To convert the rest, set ${allowedBy}`);
  };

  const traits = Object.entries({ ...UNSUPPORTED, ...(exact && UNDESCRIBED) });
  for (const holder of judged.flatMap((shape) => [shape, ...membersIn(shape)])) {
    for (const [id, lost] of traits.filter(([id]) => holder.traits.has(id))) {
      const allowedBy = settings.ignoreUnsupportedTraits ? undefined : '"ignoreUnsupportedTraits": true';
      say("UnsupportedTrait", holder, `OpenAPI cannot describe ${lost} (${traitName(id)})`, allowedBy);
    }
  }

  if (exact && protocol.rpc) return;
  const messages = judged.flatMap((shape) => ("input" in shape ? [shape.input, shape.output, ...shape.errors] : []));
  for (const member of [...new Set(messages)].flatMap((id) => membersIn(model.shapes.get(id)))) {
    if (!hasTrait(member, "httpPrefixHeaders")) continue;
    const allowedBy = settings.onHttpPrefixHeaders === "WARN" ? undefined : '"onHttpPrefixHeaders": "WARN"';
    say("PrefixHeaders", member, "OpenAPI cannot describe headers by their prefix (@httpPrefixHeaders)", allowedBy);
  }
}
