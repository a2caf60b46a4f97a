import type { Values } from "../command";
import { CONFIG, SERVICE } from "../models";

export const OPTIONS = {
  input: { value: "JSON", short: "i", aliases: ["data"], help: "The input: JSON, @FILE, or - for stdin. Default: {}" },
  "input-file": { value: "FILE", help: "The same as --input @FILE" },
  body: { value: "FILE", help: "Send this file as the input's blob payload" },
  output: { value: "FILE", short: "o", aliases: ["out"], help: "Write the blob payload, or else the result, here" },
  endpoint: {
    value: "URL",
    short: "e",
    aliases: ["endpoint-url", "url"],
    help: "The service's URL. An AWS service needs only a region",
  },
  header: { value: "'NAME: VALUE'", short: "H", multiple: true, help: "Send this header too. Repeatable" },
  region: { value: "REGION", help: "Default: $AWS_REGION" },
  profile: { value: "NAME", help: "Take credentials, region and settings from this AWS profile" },
  "dry-run": { help: "Print the HTTP request and send nothing. Needs no credentials" },
  operation: { value: "NAME", help: "The operation, in place of the argument" },
  service: SERVICE,
  protocol: { value: "NAME", help: "Use this protocol, such as restJson1, in place of the model's" },
  token: { value: "TOKEN", help: "For bearer auth. Default: $SWAGE_TOKEN" },
  "api-key": { value: "KEY", help: "For API key auth. Default: $SWAGE_API_KEY" },
  user: { value: "NAME:PASSWORD", help: "For basic auth. Default: $SWAGE_USER" },
  option: { value: "NAME=VALUE", multiple: true, help: "Any other client option, such as maxAttempts=1. Repeatable" },
  config: CONFIG,
} as const;

export type CallValues = Values<typeof OPTIONS>;
