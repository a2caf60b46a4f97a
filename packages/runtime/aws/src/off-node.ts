import type { Extension } from "@swage/client";

/** Off Node there are no variables to read, and a bundler could not leave out a retry mode that a name may turn on. */
export const awsSettings: Extension = {
  role: "extension",
  name: "awsSettings",
  configure(_, rules) {
    rules.retryMode = [
      '"standard" or, off Node, adaptiveRetries from "swage/aws-services"',
      (value) => value === "standard" || !!(value as Extension | null)?.apply,
    ];
  },
  apply: (stack, setup) => (setup.config.options.retryMode as Partial<Extension> | undefined)?.apply?.(stack, setup),
};

/** Off Node, a service that wants discovery lists `endpointDiscovery`. */
export const optionalEndpointDiscovery: Extension = {
  role: "extension",
  name: "optionalEndpointDiscovery",
  apply() {},
};

/** DynamoDB's CORS headers hide x-amz-crc32 from a browser, whose bundle would carry the check for nothing. */
export const dynamoDb: Extension = { role: "extension", name: "dynamoDb", apply() {} };
