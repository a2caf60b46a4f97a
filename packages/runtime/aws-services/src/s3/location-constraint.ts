import { regionOf } from "@swage/aws";
import { type Extension, middleware } from "@swage/client";
import { type Fields, isFields } from "@swage/codec";

const addConstraint = /* @__PURE__ */ middleware((args, next, { route }) => {
  const region = regionOf(route.config);
  const given = args.input.CreateBucketConfiguration ?? {};
  const isDefault = region === undefined || region === "us-east-1" || region === "aws-global";
  if (isDefault || !isFields(given) || given.LocationConstraint || given.Location) return next(args);
  const CreateBucketConfiguration: Fields = { ...given, LocationConstraint: region };
  return next({ ...args, input: { ...args.input, CreateBucketConfiguration } });
});

/** Outside us-east-1, S3 makes a bucket only if the request names the region. */
export const s3LocationConstraint: Extension = {
  role: "extension",
  name: "s3LocationConstraint",
  apply: (stack) => stack.add(addConstraint, { name: "locationConstraintMiddleware", step: "initialize" }),
};
