import { parseSelector, type Selector, SelectorSyntaxError } from "@swage/selector";
import type { Settings } from "../settings";

/** Reads a setting with a parser of the selector package, so that its fault points at the setting. */
export function readParsed<T>(settings: Settings, key: string, parse: (text: string) => T): T | undefined {
  const text = settings.text(key);
  try {
    return text === undefined ? undefined : parse(text);
  } catch (error) {
    if (!(error instanceof SelectorSyntaxError)) throw error;
    return settings.fail(key, `cannot be read: ${error.reason}`);
  }
}

/** Without a `fallback`, the setting is required. */
export function readSelector(settings: Settings, key: string, fallback?: string): Selector {
  return readParsed(settings, key, parseSelector) ?? parseSelector(fallback ?? settings.requiredText(key));
}

/** A selector on one line, for a message. */
export function quoteSelector({ text }: Selector): string {
  return `\`${text.trim().replace(/\s*\n\s*/g, " ")}\``;
}
