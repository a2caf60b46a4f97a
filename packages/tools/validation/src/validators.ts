import { closest, didYouMean, namespaceOf, type Rule, type RuleContext, reportersOf } from "@swage/model";
import { SelectorSyntaxError } from "@swage/selector";
import { LINTERS } from "./linters/list";
import { readEntries } from "./metadata";
import type { Settings } from "./settings";

const KEY = "validators";

/** The rules that the metadata `validators` turns on. What is wrong with an entry is reported. */
export function readValidators(context: RuleContext): Rule[] {
  return readEntries(context, KEY, (entry) => readValidator(entry, context)).flat();
}

function readValidator(entry: Settings, { index, warning }: RuleContext): Rule[] {
  const name = entry.requiredText("name");
  const id = entry.text("id");
  const template = entry.text("message");
  const severity = entry.oneOf("severity", ["NOTE", "WARNING", "DANGER"]);
  const namespaces = entry.texts("namespaces") ?? [];
  const text = entry.text("selector");
  const selector = text === undefined ? undefined : index.selector(text);
  if (selector instanceof SelectorSyntaxError) return entry.fail("selector", `is no selector: ${selector.reason}`);
  const configuration = entry.object("configuration");
  const check = LINTERS.find((linter) => linter.name === name)?.configure(configuration);
  if (!check) {
    const meant = didYouMean(
      closest(
        name,
        LINTERS.map((linter) => linter.name),
      ),
    );
    warning(undefined, `there is no validator named ${name}${meant}`, {
      id: `UnknownValidator_${name}`,
      metadata: KEY,
      path: [...entry.path, "name"],
    });
    return [];
  }
  const adapt =
    (context: RuleContext): RuleContext["report"] =>
    (own, shape, message, details) => {
      if (shape && namespaces.length > 0 && !namespaces.includes(namespaceOf(shape.id))) return;
      if (shape && selector && !selector.matcher(context.model)(shape)) return;
      context.report(severity ?? own, shape, template?.replaceAll("{super}", () => message) ?? message, {
        ...(!shape && !details?.location && !details?.metadata && { metadata: KEY, path: entry.path }),
        ...details,
        id: (details?.id ?? name).replace(/^[^.]*/, (head) => id ?? head),
      });
    };
  return [{ id: id ?? name, check: (context) => check({ ...context, ...reportersOf(adapt(context)) }) }];
}
