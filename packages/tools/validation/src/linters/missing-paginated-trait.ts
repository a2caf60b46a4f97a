import { membersOf, nameOf } from "@swage/model";
import type { Linter } from "./linter";
import { ownOperations } from "./shapes";
import { camelWords } from "./words";

const INPUT_MEMBERS = "maxResults maxItems pageSize limit nextToken pageToken token marker";
const OUTPUT_MEMBERS =
  "nextToken pageToken token marker nextPage nextPageToken position nextMarker paginationToken nextPageMarker";

export const missingPaginatedTrait: Linter = {
  name: "MissingPaginatedTrait",
  configure(settings) {
    const words = (key: string, defaults: string): ((word: string) => boolean) => {
      const known = new Set((settings.texts(key) ?? defaults.split(" ")).map((word) => word.toLowerCase()));
      return (word) => known.has(word.toLowerCase());
    };
    const requires = words("verbsRequirePagination", "list search");
    const suggests = words("verbsSuggestPagination", "describe get");
    const pagesInput = words("inputMembersRequirePagination", INPUT_MEMBERS);
    const pagesOutput = words("outputMembersRequirePagination", OUTPUT_MEMBERS);
    return ({ model, danger, warning }) => {
      for (const operation of ownOperations(model)) {
        if (operation.traits.has("smithy.api#paginated")) continue;
        const [verb] = camelWords(nameOf(operation.id));
        const [input, output] = [operation.input, operation.output].map((id) => membersOf(model.shapes.get(id)));
        const member = input.find(({ name }) => pagesInput(name)) ?? output.find(({ name }) => pagesOutput(name));
        if (requires(verb)) danger(operation, `an operation whose verb is ${verb} needs @paginated`);
        else if (member)
          danger(operation, `the operation needs @paginated, since it has the member ${nameOf(member.id)}`);
        else if (suggests(verb) && output.some(({ target }) => model.shapes.get(target)?.type === "list")) {
          warning(operation, `a ${verb} operation that returns a list may need @paginated, in case the list grows`);
        }
      }
    };
  },
};
