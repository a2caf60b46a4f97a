import type { Rule } from "@swage/model";
import { protobuf } from "./proto/protobuf";

/** Every rule that runs on every model. */
export const RULES: readonly Rule[] = [protobuf];
