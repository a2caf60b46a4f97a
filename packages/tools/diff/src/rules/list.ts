import type { DiffRule } from "../rule";
import { addedBinding, changedResourceIdentifiers, removedBinding } from "./bindings";
import { changedLengthTrait, changedRangeTrait } from "./changed-bounds";
import { changedDefault } from "./changed-default";
import { changedEnumTrait } from "./changed-enum-trait";
import { changedMemberTarget } from "./changed-member-target";
import { changedNullability } from "./changed-nullability";
import { diffEvaluators } from "./diff-evaluators";
import { addedRequiredMember, changedMemberOrder } from "./members";
import { changedMetadata } from "./metadata";
import { modifiedTrait } from "./modified-trait";
import { changedErrors, changedInputOrOutput } from "./operations";
import { changedProtobuf } from "./protobuf";
import { removedAuth } from "./removed-auth";
import { removedSensitive } from "./removed-sensitive";
import { serviceRename } from "./service-rename";
import { addedShape, changedShapeType, removedShape } from "./shapes";
import { endpointSigV4Migration, sigV4Migration } from "./sigv4-migration";
import { traitBreakingChange } from "./trait-breaking-change";

/** The rules that also judge a member's new target against its old one. */
const TRAIT_RULES: readonly DiffRule[] = [
  changedDefault,
  changedLengthTrait,
  changedNullability,
  changedRangeTrait,
  modifiedTrait,
  traitBreakingChange,
];

/** Every rule that runs on every pair of models. */
export const DIFF_RULES: readonly DiffRule[] = [
  addedBinding,
  addedRequiredMember,
  addedShape,
  changedEnumTrait,
  changedErrors,
  changedInputOrOutput,
  changedMemberOrder,
  /* @__PURE__ */ changedMemberTarget(TRAIT_RULES),
  changedMetadata,
  changedProtobuf,
  changedResourceIdentifiers,
  changedShapeType,
  diffEvaluators,
  endpointSigV4Migration,
  removedBinding,
  removedShape,
  serviceRename,
  sigV4Migration,
  ...TRAIT_RULES,
];

export const SECURITY_RULES: readonly DiffRule[] = [removedAuth, removedSensitive];
