import type { AuthScheme, Setup } from "@swage/client";
import { credentialSource } from "../environment";
import { SigV4Signer } from "./signer";

function hasOtherIdentity(setup: Setup): boolean {
  const listed = setup.operation.traits.auth ?? setup.service.traits.auth;
  return (setup.service.auth as readonly AuthScheme[]).some(
    (scheme) => scheme !== sigv4 && (listed?.includes(scheme.id) ?? true) && scheme.plan(setup),
  );
}

/** AWS Signature Version 4. Credentials from the environment give way to an option for another scheme. */
export const sigv4: AuthScheme = {
  role: "auth",
  name: "sigv4",
  id: "aws.auth#sigv4",
  needs: "the credentials option, or AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY",
  plan(setup) {
    const { credentials, signer } = setup.config.options;
    const usable = credentials || signer || (setup.shared(credentialSource) && !hasOtherIdentity(setup));
    return usable ? new SigV4Signer(setup) : undefined;
  },
};
