import type { Fields } from "@swage/codec";
import { variable } from "./environment";

/** What a setting's text must be, and how it is read. Other text gives undefined. */
type Form = readonly [expected: string, read: (text: string) => unknown];

/** For each option, its variable and the form of its value. */
export type Settings = Readonly<Record<string, readonly [variable: string, form: Form]>>;

/** In any case. */
export const choiceOf = (values: Fields): Form => [
  Object.keys(values).join(" or "),
  (text) => Object.entries(values).find(([key]) => key.toLowerCase() === text.toLowerCase())?.[1],
];

export const trueOrFalse = (): Form => choiceOf({ true: true, false: false });

const wholeNumber = (least: number): Form => [
  `a whole number of at least ${least}`,
  (text) => (/^\d+$/.test(text) && +text >= least ? +text : undefined),
];

/** The settings that all of AWS's tools share, but for those of endpoints. */
export function callSettings(): Settings {
  const when = choiceOf({ WHEN_SUPPORTED: "WHEN_SUPPORTED", WHEN_REQUIRED: "WHEN_REQUIRED" });
  return {
    maxAttempts: ["AWS_MAX_ATTEMPTS", wholeNumber(1)],
    retryMode: ["AWS_RETRY_MODE", choiceOf({ standard: "standard", adaptive: "adaptive", legacy: "standard" })],
    requestChecksumCalculation: ["AWS_REQUEST_CHECKSUM_CALCULATION", when],
    responseChecksumValidation: ["AWS_RESPONSE_CHECKSUM_VALIDATION", when],
    disableRequestCompression: ["AWS_DISABLE_REQUEST_COMPRESSION", trueOrFalse()],
    requestMinCompressionSizeBytes: ["AWS_REQUEST_MIN_COMPRESSION_SIZE_BYTES", wholeNumber(0)],
  };
}

/** `place` names where the text was found. */
export function readSetting(text: string, [expected, read]: Form, place: string): unknown {
  const value = read(text.trim());
  if (value === undefined) throw new TypeError(`${place} must be ${expected}`);
  return value;
}

/** Fills in the options that were left out. */
export function readVariables(options: Fields, settings: Settings): void {
  for (const [option, [name, form]] of Object.entries(settings)) {
    const text = options[option] === undefined && variable(name);
    if (text) options[option] = readSetting(text, form, name);
  }
}
