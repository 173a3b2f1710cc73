import { UnsupportedError } from '@gemline/expr';
import { characterCount, charactersOf, sliceCharacters } from '../define/code-points';

const MAX_COMPARISONS = 1e9;

/** Spark finds empty text at 1, wherever the search starts. */
export function locate(search: string, text: string, start = 1): number {
  if (start < 1) return 0;
  if (search === '') return 1;
  const rest = start === 1 ? text : sliceCharacters(text, start - 1);
  const found = rest.indexOf(search);
  return found < 0 ? 0 : start + characterCount(rest.slice(0, found));
}

export function levenshtein(
  leftText: string | null,
  rightText: string | null,
  limit: number | null = Infinity,
): number | null {
  if (leftText === null || rightText === null) return null;
  if (limit === null) throw new UnsupportedError("Spark's answer for a null limit depends on its plan.");
  const [left, right] = [charactersOf(leftText), charactersOf(rightText)];
  if (left.length * right.length > MAX_COMPARISONS) {
    const most = MAX_COMPARISONS.toLocaleString('en-US');
    throw new UnsupportedError(
      `These texts are too long: the preview's levenshtein compares at most ${most} pairs of characters.`,
    );
  }
  const distances = Int32Array.from({ length: right.length + 1 }, (_, column) => column);
  for (let row = 0; row < left.length; row++) {
    let diagonal = distances[0]++;
    for (let column = 0; column < right.length; column++) {
      const substituted = diagonal + (left[row] === right[column] ? 0 : 1);
      diagonal = distances[column + 1];
      distances[column + 1] = Math.min(substituted, diagonal + 1, distances[column] + 1);
    }
  }
  return distances[right.length] > limit ? -1 : distances[right.length];
}
