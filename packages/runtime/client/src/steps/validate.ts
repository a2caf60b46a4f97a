import { ValidationError } from "@swage/schema";
import { defaultValidator } from "#platform";
import { middleware } from "../call";
import type { Validator } from "../options";

export function validator(option: true | Validator): never {
  const validate = option === true ? defaultValidator("validate") : option;
  return middleware((args, next, { route }) => {
    const problems = validate(route.operation.input, args.input, route.config.limits);
    if (problems.length > 0) throw new ValidationError(problems);
    return next(args);
  });
}
