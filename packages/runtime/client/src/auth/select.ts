import type { RequestSigner } from "@smithy/types";
import { authorityOf, lowerCaseNames } from "@swage/transport";
import type { Signer } from "../call";
import type { Setup } from "../setup";
import { schemesOf } from "./offered";

/** Signers cover the host header, so it is there before they run. What they put in Authorization is a secret. */
function customSigner(custom: RequestSigner): Signer {
  return {
    async sign(request, call) {
      lowerCaseNames(request.headers);
      request.headers.host ??= authorityOf(request);
      const signed = await custom.sign(request);
      const { authorization, Authorization = authorization, "x-amz-security-token": token } = signed.headers;
      call.secrets = [Authorization?.replace(/^\S+ /, ""), token];
      return signed;
    },
  };
}

/**
 * The signer of the first of the operation's auth schemes that the client has an identity for. If it needs one and has
 * none, what the user must set.
 */
export function selectSigner(setup: Setup): Signer | string | undefined {
  const { service, operation, config } = setup;
  const known = schemesOf(service, config.options);
  const listed = known === service.auth ? (operation.traits.auth ?? service.traits.auth) : undefined;
  if ((listed ?? operation.traits.auth)?.length === 0) return undefined;
  const schemes = listed ? listed.flatMap((id) => known.filter((scheme) => scheme.id === id)) : known;
  for (const scheme of schemes) {
    const signer = scheme.plan(setup);
    if (signer) return signer;
  }
  const custom = config.options.signer;
  if (custom) return customSigner(custom);
  if (operation.traits.optionalAuth || (!listed && known.length === 0)) return undefined;
  const needs = [...new Set(schemes.map((scheme) => scheme.needs))];
  return needs.join(", or ") || `the signer option, for ${listed?.join(" or ")}`;
}
