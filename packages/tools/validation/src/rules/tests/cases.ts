import { DEFAULT_LIMITS } from "@swage/codec";
import { XmlScanner } from "@swage/codec-xml";
import {
  clashes,
  type Holder,
  listed,
  type NodeObject,
  type NodeValue,
  type RuleContext,
  reportProblems,
  traitValue,
  type ValueChecker,
  type ValuePath,
} from "@swage/model";

export interface Body {
  readonly body?: string;
  readonly bodyMediaType?: string;
}

export interface VendorParams {
  readonly vendorParams?: NodeObject;
  readonly vendorParamsShape?: string;
}

/** Reports on one case of a trait that lists tests. Each `path` leads on from the case. */
export class CaseReporter {
  constructor(
    private readonly context: RuleContext,
    private readonly checker: ValueChecker,
    private readonly holder: Holder,
    private readonly place: { readonly id: string; readonly trait: string; readonly at: number; readonly name: string },
  ) {}

  report(severity: "ERROR" | "DANGER" | "WARNING", problem: string, path: ValuePath = [], subId?: string): void {
    const { id, trait, at, name } = this.place;
    const details = { id: subId ? `${id}.${subId}` : id, trait, path: [at, ...path] };
    this.context.report(severity, this.holder, `the case ${name} ${problem}`, details);
  }

  /** Checks a value against a shape, unless there is none to check it against. */
  value(value: NodeValue, shapeId: string | undefined, ...path: ValuePath): void {
    const { id, trait, at, name } = this.place;
    const shape = shapeId === undefined ? undefined : this.context.index.get(shapeId);
    if (!shape) return;
    const problems = this.checker.check(value, shape);
    reportProblems(this.context, this.holder, `in the case ${name}, ${path.at(-1)}`, problems, {
      id,
      trait,
      path: [at, ...path],
    });
  }

  /** A body that claims to be JSON or XML must parse. */
  body({ body, bodyMediaType = "" }: Body, ...path: ValuePath): void {
    const [, format] = /[/+](json|xml)\s*(?:;|$)/i.exec(bodyMediaType) ?? [];
    if (!body || !format) return;
    try {
      if (format.toLowerCase() === "json") JSON.parse(body);
      else {
        const xml = new XmlScanner([body], DEFAULT_LIMITS);
        xml.skip(0);
        xml.finish();
      }
    } catch (error) {
      this.report("DANGER", `has a body that is not ${bodyMediaType}: ${(error as Error).message}`, [...path, "body"]);
    }
  }
}

/** Reports each case whose id another has too. */
export function reportSharedIds(shapes: readonly Holder[], trait: string, { error }: RuleContext): void {
  const ids = shapes.flatMap((holder) =>
    (traitValue<{ id: string }[]>(holder, trait) ?? []).map(({ id }, at) => ({ id, holder, at })),
  );
  for (const group of clashes(ids, ({ id }) => id)) {
    const holders = listed(new Set(group.map(({ holder }) => holder)));
    for (const { id, holder, at } of group)
      error(holder, `several cases have the id ${id}, on ${holders}`, { trait, path: [at, "id"] });
  }
}
