import type { HttpRequest } from "@smithy/types";
import { encodeBase64, encodeUtf8 } from "@swage/codec";
import { headerOf } from "@swage/transport";
import type { Call, Signer } from "../call";
import type { AuthScheme } from "../contracts";
import type { Config, Setup } from "../setup";
import { cachedIdentity } from "./identity";

type Option = "token" | "apiKey" | "basicAuth";

/** One cache for each client, which all of its operations share. */
function identities(config: Config): (option: Option, call: Call) => unknown {
  const { token, apiKey, basicAuth } = config.options;
  const caches = { token: cachedIdentity(token), apiKey: cachedIdentity(apiKey), basicAuth: cachedIdentity(basicAuth) };
  return (option, call) => caches[option](call);
}

function textIn(identity: unknown, option: Option, field: string): string {
  const text =
    typeof identity === "string" && field === option
      ? identity
      : (identity as Record<string, unknown> | undefined)?.[field];
  if (typeof text !== "string" || (text === "" && field === option))
    throw new TypeError(`The ${option} option gave no ${field}`);
  return text;
}

function setHeader(request: HttpRequest, name: string, value: string, option: Option): void {
  if (/[^\t\x20-\x7e]/.test(value))
    throw new TypeError(`The ${option} option has a character that a header cannot carry`);
  request.headers[name.toLowerCase()] = value;
}

/** `apply` puts the identity on the request, and returns the forms in which it is secret. */
function signerFor(
  setup: Setup,
  option: Option,
  apply: (request: HttpRequest, identity: unknown) => string[],
): Signer | undefined {
  if (setup.config.options[option] === undefined) return undefined;
  const identityOf = setup.shared(identities);
  return {
    async sign(request, call) {
      // The request's own Authorization, from the input or the headers option, says more than the client's.
      if (option !== "apiKey" && headerOf(request.headers, "authorization")) return request;
      call.secrets = [...call.secrets, ...apply(request, await identityOf(option, call))];
      return request;
    },
  };
}

export const httpBearerAuth: AuthScheme = {
  role: "auth",
  name: "httpBearerAuth",
  id: "smithy.api#httpBearerAuth",
  needs: "the token option",
  plan: (setup) =>
    signerFor(setup, "token", (request, identity) => {
      const token = textIn(identity, "token", "token");
      setHeader(request, "authorization", `Bearer ${token}`, "token");
      return [token];
    }),
};

export const httpBasicAuth: AuthScheme = {
  role: "auth",
  name: "httpBasicAuth",
  id: "smithy.api#httpBasicAuth",
  needs: "the basicAuth option to { username, password }",
  plan: (setup) =>
    signerFor(setup, "basicAuth", (request, identity) => {
      const username = textIn(identity, "basicAuth", "username");
      const password = textIn(identity, "basicAuth", "password");
      if (username.includes(":")) throw new TypeError("The basicAuth option has a colon in its username");
      const encoded = encodeBase64(encodeUtf8(`${username}:${password}`));
      setHeader(request, "authorization", `Basic ${encoded}`, "basicAuth");
      return [encoded, password];
    }),
};

export const httpApiKeyAuth: AuthScheme = {
  role: "auth",
  name: "httpApiKeyAuth",
  id: "smithy.api#httpApiKeyAuth",
  needs: "the apiKey option",
  plan(setup) {
    const place = setup.service.traits.httpApiKeyAuth;
    if (!place) throw new TypeError(`${setup.service.id} needs the httpApiKeyAuth trait, to say where the key goes`);
    return signerFor(setup, "apiKey", (request, identity) => {
      const key = textIn(identity, "apiKey", "apiKey");
      if (place.in === "query") request.query = { ...request.query, [place.name]: key };
      else setHeader(request, place.name, place.scheme ? `${place.scheme} ${key}` : key, "apiKey");
      return [key];
    });
  },
};
