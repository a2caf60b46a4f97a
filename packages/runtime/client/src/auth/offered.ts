import { nameOf, type ServiceSchema } from "@swage/schema";
import type { AuthScheme } from "../contracts";
import type { CommonOptions } from "../options";
import { httpBearerAuth } from "./http-schemes";

/** Each option that holds an identity, and the auth trait that takes it. */
const TRAITS = { token: "httpBearerAuth", apiKey: "httpApiKeyAuth", basicAuth: "httpBasicAuth", credentials: "sigv4" };

/** Whether one of these schemes sends the identity in the option of this name. */
export function takesIdentity(schemes: ServiceSchema["auth"], option: string): boolean {
  return schemes.some(({ name }) => name.startsWith(TRAITS[option as "token"]));
}

/** The service's schemes. Many models name none and leave auth to a gateway, so there a token is a bearer token. */
export function schemesOf({ auth }: ServiceSchema, { token, signer }: CommonOptions): readonly AuthScheme[] {
  return token === undefined || auth.length > 0 || signer ? (auth as readonly AuthScheme[]) : [httpBearerAuth];
}

/** Refuses an identity that would never be sent. Options with AWS credentials often serve many clients, so they warn. */
export function checkIdentities(service: ServiceSchema, options: CommonOptions): void {
  for (const [option, trait] of Object.entries(TRAITS)) {
    if (options[option as "token"] === undefined || takesIdentity(schemesOf(service, options), option)) continue;
    const message = `${nameOf(service)} has no @${trait} trait, so the ${option} option cannot be sent. Add the trait, or set the headers option`;
    if (!options.credentials) throw new TypeError(message);
    console.warn(message);
  }
}
