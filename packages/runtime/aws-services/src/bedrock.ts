import { variable } from "@swage/aws";
import { type AuthScheme, httpBearerAuth } from "@swage/client";

const VARIABLE = "AWS_BEARER_TOKEN_BEDROCK";

/**
 * A Bedrock API key. As in the AWS SDK, the variable turns it on even where there are credentials. So it has SigV4's id,
 * and is listed before SigV4, to be asked first whatever the model's order.
 */
export const bedrockApiKey: AuthScheme = {
  role: "auth",
  name: "bedrockApiKey",
  id: "aws.auth#sigv4",
  needs: VARIABLE,
  plan(setup) {
    const { operation, config } = setup;
    const key = variable(VARIABLE);
    if (!key || operation.traits.auth?.includes(httpBearerAuth.id) === false) return undefined;
    if (config.options.token !== undefined) return httpBearerAuth.plan(setup);
    const withKey = { ...config, options: { ...config.options, token: key } };
    return httpBearerAuth.plan({ ...setup, config: withKey, shared: (create) => create(withKey, setup.service) });
  },
};
