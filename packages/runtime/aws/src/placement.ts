/** Marks middleware that works on a body, which a presigned URL does not have. */
export const BODY_TAG = "SWAGE_BODY";

export const SIGNING = "httpSigningMiddleware";

/** Inside the retries, where a body function has been called, and after compression. */
export function beforeSigning(name: string): {
  name: string;
  tags: string[];
  relation: "before";
  toMiddleware: string;
} {
  return { name, tags: [BODY_TAG], relation: "before", toMiddleware: SIGNING };
}
