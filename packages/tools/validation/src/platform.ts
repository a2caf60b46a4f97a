/** Files need Node. Elsewhere, rules are passed as objects. */
export async function importFile(_file: string): Promise<unknown> {
  throw new Error("this runtime has no file system: import the rule and pass it as an option");
}
