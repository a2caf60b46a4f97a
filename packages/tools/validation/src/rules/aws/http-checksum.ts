import {
  builtinShape,
  listed,
  type MemberShape,
  type ModelIndex,
  memberOf,
  membersOf,
  nameOf,
  type OperationShape,
  type Rule,
  type RuleContext,
  type Shape,
  traitText,
  traitValue,
} from "@swage/model";

interface HttpChecksum {
  readonly requestAlgorithmMember?: string;
  readonly requestChecksumRequired?: boolean;
  readonly requestValidationModeMember?: string;
  readonly responseAlgorithms?: readonly string[];
}

const id = "HttpChecksumTrait";
const trait = "aws.protocols#httpChecksum";
const PREFIX = "x-amz-checksum-";

export const httpChecksumTrait: Rule = {
  id,
  check(context) {
    const { index, error } = context;
    for (const [operation, checksum] of index.uses<"operation", HttpChecksum>("operation", trait)) {
      const {
        requestAlgorithmMember,
        requestChecksumRequired,
        requestValidationModeMember,
        responseAlgorithms = [],
      } = checksum;
      const checkMember = (
        key: "requestAlgorithmMember" | "requestValidationModeMember",
        allowed: readonly string[],
      ): void => {
        const name = checksum[key];
        const problem = name !== undefined && problemWith(memberOf(index.get(operation.input), name), allowed, index);
        if (problem) error(operation, `${key} names ${name}, which ${problem}`, { trait, path: [key] });
      };
      const onRequest = requestChecksumRequired || requestAlgorithmMember !== undefined;
      const onResponse = responseAlgorithms.length > 0 || requestValidationModeMember !== undefined;
      if (!onRequest && !onResponse)
        error(operation, "@httpChecksum must set up a checksum for requests or for responses", { trait });
      if (onRequest) {
        checkMember("requestAlgorithmMember", valuesOf(builtinShape("aws.protocols#ChecksumAlgorithm")) ?? []);
        checkHeaders(operation, operation.input, context);
      }
      if (!onResponse) continue;
      checkMember("requestValidationModeMember", ["ENABLED"]);
      if (requestValidationModeMember === undefined)
        error(operation, "a checksum of responses needs a requestValidationModeMember", { trait });
      if (responseAlgorithms.length === 0)
        error(operation, "a checksum of responses needs responseAlgorithms", { trait });
      for (const message of [operation.output, ...operation.errors]) checkHeaders(operation, message, context);
    }
  },
};

function valuesOf(shape: Shape | undefined): string[] | undefined {
  if (shape?.type === "enum") return membersOf(shape).map((member) => traitText(member, "enumValue") ?? member.name);
  return traitValue<{ value: string }[]>(shape, "enum")?.map(({ value }) => value);
}

function problemWith(
  member: MemberShape | undefined,
  allowed: readonly string[],
  index: ModelIndex,
): string | undefined {
  if (!member) return "is not a member of the input";
  const unknown = valuesOf(index.targetOf(member))?.filter((value) => !allowed.includes(value));
  if (!unknown) return "does not target an enum";
  return unknown.length > 0 ? `has values that are not supported: ${listed(unknown)}` : undefined;
}

function checkHeaders(operation: OperationShape, message: string, { index, danger, warning }: RuleContext): void {
  for (const member of membersOf(index.get(message))) {
    const [header, prefix] = [traitText(member, "httpHeader"), traitText(member, "httpPrefixHeaders")];
    if (prefix !== undefined && PREFIX.startsWith(prefix)) {
      const details = { id: `${id}.HttpPrefixHeaders.${nameOf(message)}.${prefix}`, trait };
      danger(operation, `the prefix of ${member.id} also takes in the ${PREFIX} headers`, details);
    }
    if (header?.startsWith(PREFIX)) {
      const details = { id: `${id}.HttpHeader.${nameOf(message)}.${header.toLowerCase()}`, trait };
      warning(operation, `${member.id} is bound to ${header}, which is a header for checksums`, details);
    }
  }
}
