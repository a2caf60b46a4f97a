import type { Rule } from "@swage/model";
import { diffEvaluators } from "../diff-evaluators";
import { protobuf } from "./proto/protobuf";

/** Every rule that runs on every model. */
export const RULES: readonly Rule[] = [diffEvaluators, protobuf];
