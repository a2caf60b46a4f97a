import { SerdeError } from "./errors";

export interface Fit<Candidate> {
  readonly candidate: Candidate;
  readonly value: unknown;
  /** How much of the input the candidate recognised. */
  readonly score: number;
}

/**
 * Matches input that has no type tag: an error response or an untagged union. Returns the candidates that share the
 * best score, in order. `read` must read strictly, so that it throws a `SerdeError` for one that does not fit.
 */
export function bestFits<Candidate>(
  candidates: readonly Candidate[],
  read: (candidate: Candidate) => { value: unknown; score: number },
): Fit<Candidate>[] {
  let best: Fit<Candidate>[] = [];
  for (const candidate of candidates) {
    try {
      const fit = { candidate, ...read(candidate) };
      if (best.length === 0 || fit.score > best[0].score) best = [fit];
      else if (fit.score === best[0].score) best.push(fit);
    } catch (error) {
      if (!(error instanceof SerdeError) || error.limit) throw error;
    }
  }
  return best;
}
