import { middleware } from "../call";

export const signing = /* @__PURE__ */ middleware(async (args, next, call) => {
  const signer = call.route.signer(args.request);
  if (!signer) return next(args);
  const { attempt } = call;
  const signed = signer.sign(args.request, call);
  const request = "then" in signed ? await signed : signed;
  // The attempt may have timed out while an identity was fetched.
  if (attempt.reason) throw attempt.reason;
  try {
    return await next(request === args.request ? args : { ...args, request });
  } catch (error) {
    if (signer.correct?.(error, call)) call.corrected = error;
    throw error;
  }
});
