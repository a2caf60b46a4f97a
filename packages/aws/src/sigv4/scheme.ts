import type { AuthScheme } from "@swage/client";

export const sigv4: AuthScheme = {
  role: "auth",
  name: "sigv4",
  id: "aws.auth#sigv4",
  needs: "the credentials option, or AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY",
  plan: () => undefined,
};
