export interface ModelSource {
  /** The name that diagnostics show. A name that ends in `.json`, or text that starts with `{`, is a JSON AST. */
  readonly file: string;
  readonly text: string;
}
