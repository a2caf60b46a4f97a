/** What the user has chosen. The editor can also set each as an initialization option. */
export interface Settings {
  /** Runs the validation rules that build files name, which are code. */
  readonly allowRules?: boolean;
  /** As `swage validate --allow-unknown-traits`. */
  readonly allowUnknownTraits?: boolean;
}
