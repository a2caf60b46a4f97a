import { isHttpToken } from "@swage/schema";
import { asText, type DataShape, fieldOf, type MemberShape, type OperationShape } from "@swage/shapes";
import { HTTP_BINDINGS } from "../builtin/prelude/http";
import { type CheckContext, forEachClash, membersOf, placeOf, structureOf, traitOf } from "./context";
import { checkLabels } from "./labels";
import { parseHostPrefix, parseUri } from "./patterns";

const isTokenOrEmpty = (text: string): boolean => text === "" || isHttpToken(text);

/** The text of a member's binding, such as the name of its header. */
export function bindingOf(member: MemberShape, trait: string): string | undefined {
  return asText(traitOf(member, trait)?.value);
}

/** Checks that no two members of a structure claim the same part of a message. */
export function checkBindings(structure: DataShape, context: CheckContext): void {
  const { report } = context;
  const members = membersOf(structure);
  const header = (member: MemberShape): string | undefined => bindingOf(member, "httpHeader")?.toLowerCase();
  forEachClash(members, header, (member, earlier) => {
    const name = bindingOf(member, "httpHeader");
    report.error(
      placeOf(member, "httpHeader"),
      `${member.name} conflicts with ${earlier.name}: both are bound to the header ${name}`,
    );
  });
  const query = (member: MemberShape): string | undefined => bindingOf(member, "httpQuery");
  forEachClash(members, query, (member, earlier) => {
    report.error(
      placeOf(member, "httpQuery"),
      `${member.name} conflicts with ${earlier.name}: both are bound to the query parameter ${query(member)}`,
    );
  });
  const prefixed = members.find((member) => traitOf(member, "httpPrefixHeaders"));
  const prefix = prefixed && bindingOf(prefixed, "httpPrefixHeaders")?.toLowerCase();
  for (const member of members) {
    const name = bindingOf(member, "httpHeader") ?? "";
    const place = placeOf(member, "httpHeader");
    if (!isTokenOrEmpty(name)) report.error(place, `${JSON.stringify(name)} is not a valid header name`);
    if (prefix && name.toLowerCase().startsWith(prefix)) {
      report.error(place, `the header ${name} conflicts with the @httpPrefixHeaders of ${prefixed.name}`);
    }
  }
  if (traitOf(structure, "error")) checkPayload(structure, context);
}

/** Checks an operation's URI and host prefix against its input. */
export function checkHttpOperation(operation: OperationShape, context: CheckContext): void {
  const { report, shapes } = context;
  checkLabels(
    operation,
    { trait: "endpoint", field: "hostPrefix", binding: "hostLabel", parse: parseHostPrefix },
    context,
  );
  const http = traitOf(operation, "http");
  if (!http) return;
  if (!isTokenOrEmpty(asText(fieldOf(http.value, "method")) ?? ""))
    report.error(http.location, "@http.method is not an HTTP method");
  const uri = checkLabels(operation, { trait: "http", field: "uri", binding: "httpLabel", parse: parseUri }, context);
  const input = structureOf(context, operation.input);
  for (const member of membersOf(input)) {
    const type = shapes.get(member.target)?.type ?? "string";
    if (uri?.labels.get(member.name) && type !== "string" && type !== "enum") {
      report.error(
        member.location,
        `${member.name} fills the greedy label {${member.name}+}, so it must target a string`,
      );
    }
    const query = bindingOf(member, "httpQuery");
    if (query !== undefined && uri?.query.includes(query)) {
      report.error(
        placeOf(member, "httpQuery"),
        `the query parameter ${query} is already in the URI of ${operation.id}`,
      );
    }
  }
  checkPayload(input, context);
  checkPayload(structureOf(context, operation.output), context);
}

/** A payload is the whole body, so every other member needs a place of its own. */
function checkPayload(structure: DataShape | undefined, { report }: CheckContext): void {
  const members = membersOf(structure);
  const payload = members.find((member) => traitOf(member, "httpPayload"));
  if (!payload) return;
  const bindings = HTTP_BINDINGS;
  for (const member of members.filter((member) => !bindings.some((trait) => traitOf(member, trait)))) {
    report.error(
      member.location,
      `${member.name} needs an HTTP binding, since ${payload.name} has @httpPayload and takes the whole body`,
    );
  }
}
