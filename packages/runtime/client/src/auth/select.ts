import type { RequestSigner } from "@smithy/types";
import { nameOf } from "@swage/schema";
import { authorityOf, lowerCaseNames } from "@swage/transport";
import type { Signer } from "../call";
import type { AuthScheme } from "../contracts";
import type { Setup } from "../setup";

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

/** The signer of the first of the operation's auth schemes that the client has an identity for. */
export function selectSigner(setup: Setup): Signer | undefined {
  const { service, operation, config } = setup;
  const known = service.auth as readonly AuthScheme[];
  const listed = operation.traits.auth ?? service.traits.auth;
  if (listed?.length === 0) return undefined;
  const schemes = listed ? listed.flatMap((id) => known.filter((scheme) => scheme.id === id)) : known;
  for (const scheme of schemes) {
    const signer = scheme.plan(setup);
    if (signer) return signer;
  }
  const custom = config.options.signer;
  if (custom) return customSigner(custom);
  if (operation.traits.optionalAuth || (!listed && known.length === 0)) return undefined;
  const needs =
    [...new Set(schemes.map((scheme) => scheme.needs))].join(", or ") ||
    `the signer option, for ${listed?.join(" or ")}`;
  throw new TypeError(`${nameOf(operation)} needs an identity. Set ${needs}`);
}
