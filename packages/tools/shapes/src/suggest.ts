/** The candidate that `word` is most likely a misspelling of: at most two edits away, and one for a short word. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  const wanted = word.toLowerCase();
  const name = word.slice(word.indexOf("#") + 1);
  let best: string | undefined;
  let allowed = name.length > 4 ? 2 : 1;
  for (const candidate of candidates) {
    while (allowed >= 0 && isWithin(wanted, candidate.toLowerCase(), allowed)) {
      best = candidate;
      allowed--;
    }
  }
  return best;
}

/** Whether `edits` changes, each of one letter or a swap of two, can turn `a` into `b`. */
function isWithin(a: string, b: string, edits: number): boolean {
  if (a === b) return true;
  if (edits === 0 || Math.abs(a.length - b.length) > edits) return false;
  let same = 0;
  while (a[same] === b[same]) same++;
  const rest = (skipA: number, skipB: number): boolean =>
    isWithin(a.slice(same + skipA), b.slice(same + skipB), edits - 1);
  const swapped = a[same] === b[same + 1] && a[same + 1] === b[same];
  return rest(1, 1) || rest(1, 0) || rest(0, 1) || (swapped && rest(2, 2));
}

/** The end of a message. */
export function didYouMean(suggestion: string | undefined): string {
  return suggestion === undefined ? "" : `. Did you mean ${suggestion}?`;
}
