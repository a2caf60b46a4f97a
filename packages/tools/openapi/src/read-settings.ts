import { closest, didYouMean, type NodeObject, type NodeValue } from "@swage/model";
import type { Report } from "./report";
import { KEYWORDS } from "./schemas/keywords";
import { SETTINGS, type Setting, type Settings, SWAGE_DEFAULTS } from "./settings";

const TABLE: ReadonlyMap<string, Setting<unknown>> = /* @__PURE__ */ new Map(Object.entries(SETTINGS));

/** The settings that the reference still reads under an `openapi.` prefix. */
const PREFIXED =
  /^openapi\.(?:aws\.(?=json))?(tags|supportedTags|defaultBlobFormat|keepUnusedComponents|jsonContentType|forbidGreedyLabels|onHttpPrefixHeaders|ignoreUnsupportedTraits?|substitutions)$/;
/** Ways to turn features on or off that the reference has withdrawn, and refuses. */
const WITHDRAWN = /^(disable\.|openapi\.use\.|jsonSchemaVersion$)/;
const API_GATEWAY =
  /^(apigateway\.|apiGateway|disableCloudFormationSubstitution$|additionalAllowedCorsHeaders|syncCorsPreflightIntegration$)/;

function currentName(key: string, report: Report): string {
  const name = PREFIXED.exec(key)?.[1].replace(/Trait$/, "Traits");
  if (name) report.warn("DeprecatedSetting", undefined, `The setting "${key}" is now called "${name}"`);
  return name ?? key;
}

function isUsable(name: string, value: NodeValue, report: Report): boolean {
  const setting = TABLE.get(name);
  if (setting?.accepts(value)) return true;
  if (setting) report.refuse("Setting", undefined, `The setting "${name}" must be ${setting.expects}`);
  else if (WITHDRAWN.test(name)) {
    report.refuse("Setting", undefined, `The setting "${name}" is not supported. Use "version" or "disableFeatures"`);
  } else {
    const hint = API_GATEWAY.test(name)
      ? ": Swage does not write API Gateway's extensions"
      : didYouMean(closest(name, TABLE.keys()));
    report.warn("UnknownSetting", undefined, `The setting "${name}" is unknown, and has no effect${hint}`);
  }
  return false;
}

function checkTogether(settings: Settings, report: Report): void {
  if (settings.addReferenceDescriptions && settings.version === "3.0.2" && !settings.wireAccurate) {
    report.refuse("Setting", undefined, 'The setting "addReferenceDescriptions" needs "version": "3.1.0"');
  }
  for (const feature of settings.disableFeatures.filter((feature) => !KEYWORDS.includes(feature))) {
    const hint = didYouMean(closest(feature, KEYWORDS));
    report.warn("UnknownSetting", undefined, `"disableFeatures" cannot turn off "${feature}"${hint}`);
  }
}

/** The given settings over the defaults that they ask for. */
export function readSettings(given: NodeObject, report: Report): Settings {
  const usable = Object.entries(given)
    .map(([key, value]) => [currentName(key, report), value] as const)
    .filter(([name, value]) => value !== null && isUsable(name, value, report));
  const settings = {
    ...Object.fromEntries([...TABLE].map(([name, { fallback }]) => [name, fallback])),
    ...(given.defaults === "swage" && SWAGE_DEFAULTS),
    ...Object.fromEntries(usable),
  } as Settings;
  checkTogether(settings, report);
  return settings;
}
