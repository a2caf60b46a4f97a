import type { AwsCredentialIdentity, AwsCredentialIdentityProvider } from "@smithy/types";
import { ServiceError } from "@swage/bindings";
import { type Call, type Config, cachedIdentity } from "@swage/client";
import type { Eventually } from "./and-then";
import { variable } from "./environment";

export interface CredentialSource {
  get(call?: Call): Eventually<AwsCredentialIdentity>;
  /** Drops the credentials that the call was given. Returns false where there can be no others. */
  renew(call: Call): boolean;
}

/** A modelled error of this name is about a token in the input. */
export function isExpiredToken(error: unknown, { route }: Call): boolean {
  return (
    error instanceof ServiceError &&
    /^ExpiredToken(Exception)?$/.test(error.name) &&
    !route.operation.errors.some((schema) => ServiceError.is(error, schema))
  );
}

function fromEnvironment(): AwsCredentialIdentity | undefined {
  const credentials = {
    accessKeyId: variable("AWS_ACCESS_KEY_ID"),
    secretAccessKey: variable("AWS_SECRET_ACCESS_KEY"),
    sessionToken: variable("AWS_SESSION_TOKEN"),
    accountId: variable("AWS_ACCOUNT_ID"),
  };
  return credentials.accessKeyId && credentials.secretAccessKey ? (credentials as AwsCredentialIdentity) : undefined;
}

/** For `Setup.shared`, so that a client has one cache. */
export function credentialSource({ options }: Config): CredentialSource | undefined {
  const given = options.credentials ?? fromEnvironment();
  if (!given) return undefined;
  let cache = cachedIdentity(given);
  return {
    get(call) {
      if (call) call.identityCache = cache;
      return cache(call);
    },
    renew(call) {
      if (typeof given !== "function") return false;
      // Calls that are refused together share one fetch. The AWS SDK's providers have caches of their own.
      if (call.identityCache === cache)
        cache = cachedIdentity(() => (given as AwsCredentialIdentityProvider)({ forceRefresh: true }));
      return true;
    },
  };
}
