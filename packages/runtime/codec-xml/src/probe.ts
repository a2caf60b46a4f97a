/**
 * Asks for the text of one more element while a value is being read, such as a request id. Pass
 * `{ path: ["ResponseMetadata", "RequestId"] }`, and read its `text` afterwards.
 */
export interface TextProbe {
  /** Local names, from below the root. */
  readonly path: readonly string[];
  /** Set by the first element at `path`, even if the reading fails later. */
  text?: string;
}
