import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { validateSources } from "@swage/validation";
import type { Diagnostic } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { corpusPath, describeCorpus } from "../../test-support/corpus";
import { seededRandom } from "../../test-support/fuzz";
import { CLI, startEditor } from "./support";

/** SWAGE_FUZZ_SECONDS and SWAGE_FUZZ_SEED set how many of the files are reached, and which. */
const MILLIS = Number(process.env.SWAGE_FUZZ_SECONDS ?? 8) * 1000;
const random = seededRandom(Number(process.env.SWAGE_FUZZ_SEED ?? 1));

const SEVERITIES = { ERROR: 1, DANGER: 1, WARNING: 2, NOTE: 3 };
const ADVICE = ["MissingVersion", "UpgradeVersion", "UnusedImport"];
const METHODS = [
  "completion",
  "hover",
  "definition",
  "references",
  "codeAction",
  "documentSymbol",
  "foldingRange",
  "inlayHint",
  "formatting",
];
const SCRAPS = [
  '"',
  '"""',
  "\n",
  "\r\n",
  "{",
  "}",
  "(",
  ")",
  "[",
  "]",
  "@",
  "$",
  ":",
  " = ",
  " ",
  "",
  "///",
  "😀",
  " with ",
  "structure ",
];

type Editor = Awaited<ReturnType<typeof startEditor>>;

const ofEditor = (diagnostics: Diagnostic[]) =>
  [
    ...new Set(
      diagnostics
        .filter(({ code }) => !ADVICE.includes(`${code}`))
        .map(({ severity, code, message }) => `${severity} ${code} ${message}`),
    ),
  ].sort();
const ofEvents = (events) =>
  [
    ...new Set(
      events
        .filter(({ severity }) => severity !== "SUPPRESSED")
        .map(({ severity, id, message }) => `${SEVERITIES[severity]} ${id} ${message}`),
    ),
  ].sort();

function ask(editor: Editor, name: string, method: string, text: string, offset: number) {
  const position = TextDocument.create("", "", 0, text).positionAt(offset);
  const range = { start: position, end: position };
  return editor
    .ask(method, name, { position, range, options: {}, context: { diagnostics: [{ range, message: "" }] } })
    .catch((cause) => {
      throw new Error(`${method} failed at ${offset} of ${JSON.stringify(text)}: ${cause}`);
    });
}

describeCorpus("the corpus's IDL files", () => {
  const corpus = readdirSync(corpusPath(), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".smithy"))
    .sort()
    .map((name) => readFileSync(corpusPath(name), "utf8"));
  function textOf(longest: number) {
    const short = corpus.filter(({ length }) => length <= longest);
    return short[random(short.length)];
  }

  test(
    "every prefix is answered, with the diagnostics of a fresh validation",
    async () => {
      const editor = await startEditor({});
      const end = Date.now() + MILLIS;
      do {
        // Each prefix is a file of its own, so that one pause gives the diagnostics of them all.
        const whole = textOf(1000);
        const prefixes = Array.from({ length: whole.length + 1 }, (_, length) => [
          `${length}.smithy`,
          whole.slice(0, length),
        ]);
        editor.published.length = 0;
        for (const [name, text] of prefixes) editor.open(name, text);
        await Promise.all(
          prefixes.flatMap(([name, text]) =>
            ["completion", METHODS[random(METHODS.length)]].map((method) =>
              ask(editor, name, method, text, text.length),
            ),
          ),
        );
        for (const [name, text] of prefixes) {
          const { events } = validateSources([{ file: editor.path(name), text }]);
          expect([text, ofEditor(await editor.diagnostics(name))]).toEqual([text, ofEvents(events)]);
        }
        for (const [name] of prefixes) editor.close(name);
        await editor.ask("hover", "none");
      } while (Date.now() < end);
      expect(editor.logged).toEqual([]);
    },
    MILLIS + 120_000,
  );

  test(
    "random edits are answered, with the diagnostics of a fresh swage validate",
    async () => {
      const end = Date.now() + MILLIS;
      do {
        const names = Array.from({ length: 3 }, (_, index) => `model/${index}.smithy`);
        const texts = names.map(() => textOf(20_000));
        const editor = await startEditor({
          "smithy-build.json": '{"sources": ["model"]}',
          ...Object.fromEntries(names.map((name, index) => [name, texts[index]])),
        });
        for (const name of names) editor.open(name);
        for (let round = 0; round < 4; round++) {
          for (let count = 4 ** round; count > 0; count--) {
            const index = random(names.length);
            const document = TextDocument.create("", "", 0, texts[index]);
            // Offsets are those of whole characters, as an editor's are.
            const snap = (offset: number) =>
              document.offsetAt(
                document.positionAt(offset - Number(/[\udc00-\udfff]/.test(texts[index].charAt(offset)))),
              );
            const start = snap(random(texts[index].length + 1));
            const stop = snap(start + random(2) * random(12));
            const scrap = SCRAPS[random(SCRAPS.length)];
            editor.change(names[index], scrap, { start: document.positionAt(start), end: document.positionAt(stop) });
            texts[index] = texts[index].slice(0, start) + scrap + texts[index].slice(stop);
            await Promise.all(METHODS.map((method) => ask(editor, names[index], method, texts[index], start)));
          }
          const sources = names.map((name, index) => ({ file: editor.path(name), text: texts[index] }));
          await Promise.all(names.map((name) => editor.diagnostics(name)));
          // The answer comes after the last of that round of diagnostics.
          await editor.ask("hover", "none");
          const found = (await Promise.all(names.map((name) => editor.diagnostics(name)))).flat();
          expect([texts, ofEditor(found)]).toEqual([texts, ofEvents(validateSources(sources).events)]);
          if (round < 3) continue;
          for (const [index, name] of names.entries()) editor.save(name, texts[index]);
          const { stdout } = spawnSync(
            process.execPath,
            [CLI, "validate", "--format", "json", editor.path("smithy-build.json")],
            { encoding: "utf8" },
          );
          expect(ofEditor(found)).toEqual(ofEvents(JSON.parse(stdout)));
        }
        expect(editor.logged).toEqual([]);
        editor.child.kill();
      } while (Date.now() < end);
    },
    MILLIS + 120_000,
  );
});
