import { membersOf, nameOf } from "@swage/model";
import type { Linter } from "./linter";
import { ownShapes } from "./shapes";
import { readTerms, termFinder, usesDefaults } from "./words";

const SENSITIVE = "smithy.api#sensitive";
const TERMS = `account number, bank, billing address, birth, birth day, citizenship, credentials, credit card, csc,
  driver license, drivers license, email, ethnicity, first name, gender, insurance, ip address, last name, maiden name,
  mailing address, pass phrase, pass word, passport, phone, religion, secret, sexual orientation, social security, ssn,
  tax payer, telephone, zip code`;

export const missingSensitiveTrait: Linter = {
  name: "MissingSensitiveTrait",
  configure(settings) {
    const terms = readTerms(settings, "terms");
    const find = termFinder(usesDefaults(settings, terms.length) ? [...terms, ...TERMS.split(/,\s+/)] : terms);
    return ({ model, warning }) => {
      for (const shape of ownShapes(model)) {
        if (!("members" in shape) || shape.traits.has(SENSITIVE)) continue;
        const term = find(nameOf(shape.id));
        if (term) warning(shape, `the name speaks of "${term}", but the shape is not @sensitive`);
        if (shape.type === "enum") continue;
        for (const member of membersOf(shape)) {
          const term = !model.shapes.get(member.target)?.traits.has(SENSITIVE) && find(member.name);
          if (term)
            warning(member, `the name speaks of "${term}", but neither its target nor its ${shape.type} is @sensitive`);
        }
      }
    };
  },
};
