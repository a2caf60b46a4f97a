import type { AuthScheme, Setup, Signer } from "@swage/client";
import { credentialSource } from "../credentials";
import { SigV4Signer } from "./signer";

export const NEEDS_CREDENTIALS = "the credentials option, or AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY";

function hasOtherIdentity(setup: Setup): boolean {
  const listed = setup.operation.traits.auth ?? setup.service.traits.auth;
  return (setup.service.auth as readonly AuthScheme[]).some(
    (scheme) => !scheme.id.startsWith(sigv4.id) && (listed?.includes(scheme.id) ?? true) && scheme.plan(setup),
  );
}

/** Credentials from the environment give way to an option for another scheme. */
export function planSigner(setup: Setup, trait: "sigv4" | "sigv4a"): Signer | undefined {
  const { credentials, signer } = setup.config.options;
  const usable = credentials || signer || (setup.shared(credentialSource) && !hasOtherIdentity(setup));
  return usable ? new SigV4Signer(setup, trait) : undefined;
}

/** AWS Signature Version 4. */
export const sigv4: AuthScheme = {
  role: "auth",
  name: "sigv4",
  id: "aws.auth#sigv4",
  needs: NEEDS_CREDENTIALS,
  plan: (setup) => planSigner(setup, "sigv4"),
};
