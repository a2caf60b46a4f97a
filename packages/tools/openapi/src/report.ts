import type { ValidationEvent } from "@swage/model";
import type { Holder } from "./traits";

/** Gathers the events of a conversion, each once. Their ids are `OpenApi.` and the given kind. */
export class Report {
  readonly #events = new Map<string, ValidationEvent>();

  get events(): ValidationEvent[] {
    return [...this.#events.values()];
  }

  get failed(): boolean {
    return this.events.some(({ severity }) => severity === "ERROR");
  }

  warn(kind: string, holder: Holder | undefined, message: string): void {
    this.#add("WARNING", kind, holder, message);
  }

  /** The conversion gives no document, but goes on where it can, to report all that is wrong. */
  refuse(kind: string, holder: Holder | undefined, message: string): void {
    this.#add("ERROR", kind, holder, message);
  }

  #add(severity: "WARNING" | "ERROR", kind: string, holder: Holder | undefined, message: string): void {
    const event = { severity, id: `OpenApi.${kind}`, shapeId: holder?.id, message, location: holder?.location };
    this.#events.set(`${holder?.id} ${message}`, event);
  }
}
