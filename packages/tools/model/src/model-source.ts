import { Source } from "./source";

export interface ModelSource {
  /** The name that diagnostics show. A name that ends in `.json`, or text that starts with `{`, is a JSON AST. */
  readonly file: string;
  readonly text: string;
}

const indexed = new WeakMap<ModelSource, Source>();

/** The text with its lines found. That is done once, for the load and for whatever quotes the lines after it. */
export function sourceOf(text: ModelSource): Source {
  const known = indexed.get(text);
  const source = known?.file === text.file && known.text === text.text ? known : new Source(text.file, text.text);
  indexed.set(text, source);
  return source;
}
