import { distance } from 'fastest-levenshtein';

/** The candidate that `word` most likely misspells, if any is close. */
export function nearestSpelling(word: string, candidates: Iterable<string>): string | undefined {
  const sorted = (letters: string): string => [...letters].sort().join('');
  const written = word.toLowerCase();
  let nearest: string | undefined;
  let best = written.length > 4 ? 3 : 2;
  for (const candidate of candidates) {
    const lower = candidate.toLowerCase();
    const edits = distance(written, lower);
    // Two swapped letters are one slip, though they take two edits.
    const slips = edits === 2 && sorted(written) === sorted(lower) ? 1 : edits;
    if (slips < best && slips < written.length) [nearest, best] = [candidate, slips];
  }
  return nearest;
}
