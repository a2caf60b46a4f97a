import type { Config } from "@swage/client";

/** Undefined for an empty variable, and where there is no environment or no permission to read it. */
export function variable(name: string): string | undefined {
  try {
    return process.env[name] || undefined;
  } catch {
    return undefined;
  }
}

export function flag(name: string): boolean | undefined {
  const value = variable(name)?.toLowerCase();
  if (value === undefined) return undefined;
  if (value === "true" || value === "false") return value === "true";
  throw new TypeError(`${name} must be true or false`);
}

export const SET_REGION = "Set the region option or AWS_REGION";

export function regionOf({ options }: Config): string | undefined {
  return options.region ?? variable("AWS_REGION") ?? variable("AWS_DEFAULT_REGION");
}

/** A region goes into host names and signatures, so it must not be able to end either. */
export function expectRegion(region: string | undefined): string {
  if (region && /^[\w-]+$/.test(region)) return region;
  throw new TypeError(`The region is ${region ? "not valid" : "missing"}. ${SET_REGION} to one such as us-east-1`);
}
