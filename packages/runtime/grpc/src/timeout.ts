const UNITS: Readonly<Record<string, number>> = { H: 3_600_000, M: 60_000, S: 1000, m: 1, u: 1e-3, n: 1e-6 };

/** A `grpc-timeout`, which has at most eight digits. */
export function formatTimeout(millis: number): string {
  const whole = Math.max(1, Math.ceil(millis));
  return whole < 1e8 ? `${whole}m` : `${Math.ceil(millis / 1000)}S`;
}

/** Milliseconds, or NaN for what is no timeout. */
export function parseTimeout(text: string): number {
  return /^\d{1,8}[HMSmun]$/.test(text) ? Number(text.slice(0, -1)) * UNITS[text.slice(-1)] : Number.NaN;
}
