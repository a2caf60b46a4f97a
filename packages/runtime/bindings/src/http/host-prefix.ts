import { type Fields, SerdeError } from "@swage/codec";
import { membersOf } from "@swage/schema";
import { isIpAddress } from "@swage/transport";
import type { Context } from "../description";
import { templateWriter } from "./labels";

function expectDnsLabel(text: string): string {
  if (/^(?!-)[A-Za-z0-9-]{1,63}(?<!-)$/.test(text)) return text;
  throw new SerdeError("a host label must be a DNS label: up to 63 letters, digits and inner hyphens");
}

/** Plans the endpoint trait. Undefined where the host stays as it is. */
export function hostWriter({
  operation,
  limits,
  disableHostPrefix,
}: Pick<Context, "operation" | "limits" | "disableHostPrefix">):
  | ((input: Fields, hostname: string) => string)
  | undefined {
  const template = operation.traits.endpoint?.hostPrefix;
  if (template === undefined || disableHostPrefix) return undefined;
  const writePrefix = templateWriter(template, membersOf(operation.input), limits, expectDnsLabel);
  return (input, hostname) => {
    const prefix = writePrefix(input);
    return isIpAddress(hostname) ? hostname : prefix + hostname;
  };
}
