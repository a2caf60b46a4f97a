import ts from "typescript";

/** Asks TypeScript's language service about one file, which need not be on disk. A place is the text that starts there. */
export function editorOf(file: string, text: string, options: ts.CompilerOptions) {
  const read = (name: string) => (name === file ? text : ts.sys.readFile(name));
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getScriptFileNames: () => [file],
    getScriptVersion: () => "1",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name) ?? ""),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const textAt = (name: string, { start, length }) => read(name).slice(start, start + length);
  return {
    errors: () =>
      service.getSemanticDiagnostics(file).map((each) => ts.flattenDiagnosticMessageText(each.messageText, " ")),
    hover(place: string) {
      const { documentation, tags = [] } = service.getQuickInfoAtPosition(file, text.indexOf(place));
      return [
        ts.displayPartsToString(documentation),
        ...tags.map((tag) => `@${tag.name} ${ts.displayPartsToString(tag.text)}`),
      ];
    },
    definitions: (place: string) =>
      service
        .getDefinitionAtPosition(file, text.indexOf(place))
        ?.map(({ fileName, textSpan }) => [fileName, textAt(fileName, textSpan)]),
    struckOut: () =>
      service
        .getSuggestionDiagnostics(file)
        .filter((each) => each.reportsDeprecated)
        .map((each) => textAt(file, each)),
  };
}
