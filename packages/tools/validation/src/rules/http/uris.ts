import {
  clashes,
  type EventDetails,
  hostPrefixOf,
  listed,
  type ModelIndex,
  memberOf,
  type OperationShape,
  patternTest,
  type Rule,
  type Template,
  traitText,
  traitValue,
  uriOf,
} from "@swage/model";

const AT_URI = { trait: "http", path: ["uri"] };

const httpOf = (operation: OperationShape): { method: string; uri: string } | undefined =>
  traitValue(operation, "http");

export const httpUriFormat: Rule = {
  id: "HttpUriFormat",
  check({ index, error }) {
    for (const [operation, { uri }] of index.uses<"operation", { uri: string }>("operation", "http")) {
      if (/\P{ASCII}/u.test(uri))
        error(operation, "a URI can have only ASCII characters: percent-encode the others", AT_URI);
    }
  },
};

export const httpUriGreedyLabel: Rule = {
  id: "HttpUriGreedyLabel",
  check({ index, danger }) {
    for (const [operation] of index.uses("operation", "http")) {
      const { labels } = uriOf(operation, index) as Template;
      const first = labels.findIndex(({ kind }) => kind === "greedy");
      for (const { kind, text } of first < 0 ? [] : labels.slice(first + 1)) {
        const at = (id: string): EventDetails => ({ ...AT_URI, id: `HttpUriGreedyLabel.${id}` });
        if (kind === "greedy")
          danger(
            operation,
            `a URI should have only one greedy label, but {${text}+} is another`,
            at("MultipleGreedyLabels"),
          );
        danger(
          operation,
          `a greedy label should be the last, but {${text}} comes after one`,
          at("GreedyLabelIsNotLastLabel"),
        );
      }
    }
  },
};

/** No two operations of a service may have routes that match the very same requests. */
export const httpUriConflict: Rule = {
  id: "HttpUriConflict",
  check({ index, error }) {
    if (index.withTrait("http").length === 0) return;
    for (const service of index.ofType("service")) {
      for (const group of clashes(index.operationsOf(service), (operation) => routeOf(operation, index))) {
        for (const operation of group) {
          const rivals = group.filter((other) => other !== operation && canShareHost(operation, other, index));
          if (rivals.length === 0) continue;
          const { method, uri } = httpOf(operation) ?? {};
          error(operation, `${method} ${uri} is also the route of ${listed(rivals)} in ${service.id}`, AT_URI);
        }
      }
    }
  },
};

/** The same text for routes that differ only in the names of their labels and the order of their query. */
function routeOf(operation: OperationShape, index: ModelIndex): string | undefined {
  const uri = uriOf(operation, index);
  if (typeof uri !== "object") return undefined;
  const path = uri.segments.map(({ kind, text }) => (kind === "literal" ? text : `{${kind}}`));
  const query = [...uri.query].map(([name, value]) => `${name}=${value}`).sort();
  return `${httpOf(operation)?.method} ${path.join("/")}?${query.join("&")}`;
}

/** Host prefixes keep two routes apart where only one has any, or where each label's pattern refuses the other's text. */
function canShareHost(a: OperationShape, b: OperationShape, index: ModelIndex): boolean {
  const [left, right] = [a, b].map((operation) => (hostPrefixOf(operation) as Template | undefined)?.segments);
  if (!left || !right) return !left && !right;
  const refuses = ({ input }: OperationShape, label: string, text: string): boolean => {
    const pattern = traitText(memberOf(index.get(input), label), "pattern");
    return pattern !== undefined && patternTest(pattern)(text) === false;
  };
  let isKeptApart = false;
  for (let at = 0; at < Math.min(left.length, right.length); at++) {
    const [one, other] = [left[at], right[at]];
    if (one.kind === other.kind) {
      if (one.kind === "literal" && one.text !== other.text) break;
    } else if (one.kind === "label" ? refuses(a, one.text, other.text) : refuses(b, other.text, one.text))
      isKeptApart = true;
    else return true;
  }
  return !isKeptApart;
}
