import type { Numbered } from "@swage/codec-protobuf";
import { type DataShape, type Diagnostic, ModelError, type SourceLocation } from "@swage/model";
import { reservedIn } from "./annotations";

type Located = { readonly location: SourceLocation };

/** What keeps a model from becoming .proto files that compile, gathered so that all is reported at once. */
export class Problems {
  readonly #found = new Map<string, Diagnostic>();

  error({ location }: Located, message: string): void {
    this.#found.set(message, { severity: "error", message, location });
  }

  warn({ location }: Located, message: string): void {
    this.#found.set(message, { severity: "warning", message, location });
  }

  checkReserved(shape: DataShape, fields: readonly Numbered[]): void {
    const { ranges, names } = reservedIn(shape);
    for (const { member, number } of fields) {
      if (names.includes(member.name)) this.error(shape, `${shape.id} uses the reserved name ${member.name}`);
      if (!ranges.some(([start, end]) => start <= number && number <= end)) continue;
      this.error(shape, `${shape.id} gives ${member.name} the reserved index ${number}`);
    }
  }

  /** The warnings. Throws a `ModelError` if there is an error. */
  settle(): Diagnostic[] {
    const all = [...this.#found.values()];
    if (all.some(({ severity }) => severity === "error")) throw new ModelError(all);
    return all;
  }
}
