import { type ValidateOptions, type ValidationEvent, validateSources } from "@swage/validation";

/** Puts the body on line 4 and after. */
export const idl = (body: string, metadata = "") => `$version: "2"\n${metadata}\nnamespace ex\n${body}`;

export const validate = (texts: string | string[], options?: ValidateOptions) =>
  validateSources(
    [texts].flat().map((text, index) => ({ file: `file${index + 1}`, text })),
    options,
  );

/** As `SEVERITY id shape`, with no `ex#`. */
export const brief = ({ severity, id, shapeId = "-" }: ValidationEvent) =>
  `${severity} ${id} ${shapeId}`.replaceAll("ex#", "");

/** Each case is a model, and all its events but those that only say a trait is unstable or deprecated. */
export function reports(cases: [body: string, ...events: string[]][]) {
  test.each(cases.map(([body, ...events]) => [body, events] as const))("%j", (body, expected) => {
    const events = validate(idl(body)).events.filter(({ id }) => !/^(Unstable|Deprecated)Trait/.test(id));
    expect([...new Set(events.map(brief))].sort()).toEqual([...expected].sort());
  });
}
