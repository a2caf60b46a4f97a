import { hasTrait, type Rule } from "@swage/model";

interface Authorizer {
  readonly scheme: string;
  readonly enableSimpleResponses?: boolean;
  readonly authorizerPayloadFormatVersion?: string;
}

export const authorizersTrait: Rule = {
  id: "AuthorizersTrait",
  check({ index, error }) {
    const trait = "aws.apigateway#authorizers";
    for (const [service, authorizers] of index.uses<"service", Record<string, Authorizer>>("service", trait)) {
      for (const [
        name,
        { scheme, enableSimpleResponses, authorizerPayloadFormatVersion: version = "2.0" },
      ] of Object.entries(authorizers)) {
        if (!service.traits.has(scheme))
          error(service, `the authorizer ${name} uses ${scheme}, which the service does not have`, {
            trait,
            path: [name, "scheme"],
          });
        if (enableSimpleResponses === undefined || version === "2.0") continue;
        error(service, `the authorizer ${name} needs the payload format 2.0 for simple responses`, {
          trait,
          path: [name, "enableSimpleResponses"],
        });
      }
    }
  },
};

export const endpointConfiguration: Rule = {
  id: "EndpointConfiguration",
  check({ index, error }) {
    const trait = "aws.apigateway#endpointConfiguration";
    for (const [service, { types, ipAddressType }] of index.uses<
      "service",
      { types: string[]; ipAddressType?: string }
    >("service", trait)) {
      if (types.includes("PRIVATE") && ipAddressType === "ipv4")
        error(service, "a PRIVATE endpoint must be dualstack", { trait, path: ["ipAddressType"] });
    }
  },
};

export const gatewayResponsesCors: Rule = {
  id: "GatewayResponsesCors",
  check({ index, danger }) {
    const trait = "aws.apigateway#gatewayResponses";
    for (const [service] of index.uses("service", trait)) {
      if (hasTrait(service, "cors"))
        danger(service, "the headers that gateway responses set take the place of those from @cors", { trait });
    }
  },
};
