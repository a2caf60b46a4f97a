import { MIXIN } from "@swage/shapes";
import { checkOperationHeaders, checkServiceHeaders } from "./constant-headers";
import type { CheckContext } from "./context";
import { checkCycles } from "./cycles";
import { checkBindings, checkHttpOperation } from "./http";
import { checkCaseClashes, checkMembers } from "./members";
import { checkNames } from "./names";
import { checkPagination, checkServicePagination } from "./pagination";
import { checkService } from "./services";
import { checkTargets } from "./targets";
import { checkTraits } from "./traits";

/** Reports what would break a client. */
export function checkModel(context: CheckContext): void {
  checkNames(context);
  checkTargets(context);
  checkCycles(context);
  checkCaseClashes(context.shapes.values(), context.report);
  for (const shape of context.shapes.values()) {
    checkTraits(shape, context);
    if ("members" in shape) checkMembers(shape, context);
    if (shape.type === "structure") checkBindings(shape, context);
    if (shape.type === "operation") checkOperationHeaders(shape, context);
    if (shape.type === "service") checkServiceHeaders(shape, context);
    // A mixin is only part of an operation or service, so the rest is checked on those that use it.
    if (shape.traits.has(MIXIN)) continue;
    if (shape.type === "operation") {
      checkHttpOperation(shape, context);
      checkPagination(shape, context);
    } else if (shape.type === "service") {
      checkService(shape, context);
      checkServicePagination(shape, context);
    }
  }
}
