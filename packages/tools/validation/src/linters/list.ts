import { abbreviationName } from "./abbreviation-name";
import { camelCase } from "./camel-case";
import { emitEachSelector } from "./emit-each-selector";
import { emitNoneSelector } from "./emit-none-selector";
import { inputOutputStructureReuse } from "./input-output-structure-reuse";
import type { Linter } from "./linter";
import { missingClientOptionalTrait } from "./missing-client-optional-trait";
import { missingPaginatedTrait } from "./missing-paginated-trait";
import { missingSensitiveTrait } from "./missing-sensitive-trait";
import { noninclusiveTerms } from "./noninclusive-terms";
import { repeatedShapeName, stutteredShapeName } from "./repeated-shape-name";
import { reservedWords } from "./reserved-words";
import { shouldHaveUsedTimestamp } from "./should-have-used-timestamp";
import { standardOperationVerb } from "./standard-operation-verb";
import { unreferencedShape } from "./unreferenced-shape";

export const LINTERS: readonly Linter[] = [
  abbreviationName,
  camelCase,
  emitEachSelector,
  emitNoneSelector,
  inputOutputStructureReuse,
  missingClientOptionalTrait,
  missingPaginatedTrait,
  missingSensitiveTrait,
  noninclusiveTerms,
  repeatedShapeName,
  stutteredShapeName,
  reservedWords,
  shouldHaveUsedTimestamp,
  standardOperationVerb,
  unreferencedShape,
];
