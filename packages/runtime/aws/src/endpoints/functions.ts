import { lazy } from "@swage/codec";
import { escapeUri, isIpAddress } from "@swage/transport";
import { partitionOf } from "./partitions";

type RuleFunction = (...args: never[]) => unknown;

export function getAttr(value: unknown, path: string): unknown {
  let found = value;
  for (const key of path.match(/[^.[\]]+/g) ?? []) {
    found = Array.isArray(found) ? found.at(Number(key)) : (found as Record<string, unknown> | undefined)?.[key];
  }
  return found;
}

function isValidHostLabel(text: string, allowSubDomains?: boolean): boolean {
  return (allowSubDomains ? text.split(".") : [text]).every(
    (label) => /^(?!-)[a-z\d-]{1,63}$/i.test(label) && !label.endsWith("-"),
  );
}

export function isVirtualHostableS3Bucket(bucket: string, allowSubDomains?: boolean): boolean {
  return /^[^A-Z]{3,63}$/.test(bucket) && !isIpAddress(bucket) && isValidHostLabel(bucket, allowSubDomains);
}

interface Url {
  readonly scheme: string;
  readonly authority: string;
  readonly path: string;
  readonly normalizedPath: string;
  readonly isIp: boolean;
}

/** By hand, since `URL` drops a port that is the default and rewrites the path. */
export function parseURL(text: string): Url | undefined {
  const [, scheme, authority, path] = /^(https?):\/\/(?:[^/?#]*@)?([^/?#@]+)(\/[^?#]*|)$/i.exec(text) ?? [];
  if (!scheme || !URL.canParse(text)) return undefined;
  const normalizedPath = path.endsWith("/") ? path : `${path}/`;
  return { scheme: scheme.toLowerCase(), authority, path, normalizedPath, isIp: isIpAddress(new URL(text).hostname) };
}

function parseArn(text: string): Record<string, unknown> | undefined {
  const [, partition, service, region, accountId, resource] =
    /^arn:([^:]+):([^:]+):([^:]*):([^:]*):(.+)$/s.exec(text) ?? [];
  return resource ? { partition, service, region, accountId, resourceId: resource.split(/[:/]/) } : undefined;
}

function split(text: string, delimiter: string, limit: number): string[] {
  const parts = text.split(delimiter);
  return limit > 0 && parts.length > limit
    ? [...parts.slice(0, limit - 1), parts.slice(limit - 1).join(delimiter)]
    : parts;
}

function substring(text: string, start: number, end: number, reverse: boolean): string | undefined {
  if (start >= end || end > text.length || /[\x80-\uffff]/.test(text)) return undefined;
  return reverse ? text.slice(text.length - end, text.length - start) : text.slice(start, end);
}

const equals = (a: unknown, b: unknown): boolean => a === b;

export interface Functions {
  /** These take values that are not set. */
  readonly logic: Readonly<Record<string, RuleFunction>>;
  /** These give nothing when their first argument is not set. */
  readonly lookups: Readonly<Record<string, RuleFunction>>;
}

/** All that the rules of nearly every AWS service call. */
export const COMMON_FUNCTIONS: Functions = {
  logic: {
    booleanEquals: equals,
    isSet: (value: unknown) => value !== undefined,
    not: (value: boolean) => !value,
    stringEquals: equals,
  },
  lookups: { getAttr, isValidHostLabel, "aws.parseArn": parseArn, "aws.partition": partitionOf },
};

export const allFunctions = /* @__PURE__ */ lazy(
  (): Functions => ({
    logic: {
      ...COMMON_FUNCTIONS.logic,
      coalesce: (...values: unknown[]) => values.find((value) => value !== undefined),
      ite: (condition: boolean, yes: unknown, no: unknown) => (condition ? yes : no),
    },
    lookups: {
      ...COMMON_FUNCTIONS.lookups,
      parseURL,
      split,
      substring,
      uriEncode: escapeUri,
      "aws.isVirtualHostableS3Bucket": isVirtualHostableS3Bucket,
    },
  }),
);
