import { schemaOf } from "@swage/dynamic";
import { authorityOf, formatQuery } from "@swage/transport";
import { compareBodies } from "../bodies/compare";
import type { RequestCase, StatedMessage, StatedRequest } from "../cases";
import { differ, differences, fieldOf, groupPairs, type Problems } from "../differences";
import { exchange, type Sent, type Subject } from "../exchange";
import { fromParams } from "../values";

interface Rules {
  readonly values: object | undefined;
  readonly forbid: readonly string[] | undefined;
  readonly require: readonly string[] | undefined;
}

/** Checks headers or query parameters. Names that the rules leave out are free. */
function checkNamed(what: string, rules: Rules, lookUp: (name: string) => unknown): Problems {
  const { values = {}, forbid = [], require = [] } = rules;
  return [
    ...Object.entries(values).flatMap(([name, value]) => differences(`${what} ${name}`, value, lookUp(name))),
    ...forbid.flatMap((name) => (lookUp(name) === undefined ? [] : differ(`${what} ${name}`, undefined, lookUp(name)))),
    ...require.flatMap((name) => (lookUp(name) === undefined ? [`${what} ${name}: required, but not sent`] : [])),
  ];
}

export function checkHeaders(
  what: string,
  stated: StatedMessage<unknown>,
  lookUp: (name: string) => unknown,
): Problems {
  const rules = { values: stated.headers, forbid: stated.forbidHeaders, require: stated.requireHeaders };
  return checkNamed(what, rules, lookUp);
}

/** Several headers that differ only in case are one, as a server would see them. */
export function headerIn(headers: Readonly<Record<string, string>> | undefined, name: string): string | undefined {
  const matches = Object.entries(headers ?? {}).filter(([key]) => key.toLowerCase() === name.toLowerCase());
  return matches.length > 0 ? matches.map(([, value]) => value).join(", ") : undefined;
}

/** Parameters stay escaped, and `a` stays apart from `a=`. No URL has a bare space, so one in a case stands for %20. */
function byName(parameters: readonly string[]): Record<string, string[]> {
  const escaped = parameters.map((parameter) => parameter.replaceAll(" ", "%20"));
  return groupPairs(escaped.map((parameter) => [parameter.split("=", 1)[0], parameter]));
}

export function checkRequest(stated: StatedRequest, { request, body }: Sent, contentType?: string): Problems {
  const header = (name: string): string | undefined => headerIn(request.headers, name);
  const query = byName(formatQuery(request.query).split("&").filter(Boolean));
  const queryRules = {
    values: byName(stated.queryParams ?? []),
    forbid: stated.forbidQueryParams,
    require: stated.requireQueryParams,
  };
  const hosts =
    stated.resolvedHost === undefined ? [] : new Set([authorityOf(request), header("host")].filter(Boolean));
  const mediaType = stated.bodyMediaType ?? contentType ?? header("content-type");
  return [
    ...differences("method", stated.method, request.method),
    ...differences("uri", stated.uri, request.path),
    ...[...hosts].flatMap((host) => differences("resolvedHost", stated.resolvedHost, host)),
    ...checkNamed("query parameter", queryRules, (name) => fieldOf(query, name)),
    ...checkHeaders("header", stated, header),
    ...(stated.body === undefined ? [] : compareBodies("body", stated.body, body, mediaType)),
  ];
}

export async function runRequestCase(subject: Subject, test: RequestCase): Promise<Problems> {
  const input = fromParams(schemaOf(subject.model, subject.operation.input), test.params);
  const { sent, error } = await exchange(subject, test, input);
  return sent ? checkRequest(test, sent) : [`no request was sent: ${error}`];
}
