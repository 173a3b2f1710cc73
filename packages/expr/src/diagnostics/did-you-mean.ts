/** Insertions, deletions, changes, and swaps of neighbours. */
function editDistance(left: string, right: string): number {
  const rows = [Array.from({ length: right.length + 1 }, (_, column) => column)];
  for (let row = 1; row <= left.length; row++) {
    const current = [row];
    for (let column = 1; column <= right.length; column++) {
      const changed = rows[row - 1][column - 1] + Number(left[row - 1] !== right[column - 1]);
      const isSwap =
        row > 1 && column > 1 && left[row - 1] === right[column - 2] && left[row - 2] === right[column - 1];
      const swapped = isSwap ? rows[row - 2][column - 2] + 1 : Infinity;
      current.push(Math.min(changed, swapped, rows[row - 1][column] + 1, current[column - 1] + 1));
    }
    rows.push(current);
  }
  return rows[left.length][right.length];
}

const LONGEST_COMPARED = 64;

/** A sentence with a space before it, or nothing when no name is a near miss. */
export function didYouMean(
  name: string,
  candidates: readonly string[],
  spell = (text: string): string => text,
): string {
  if (name.length < 3 || name.length > LONGEST_COMPARED) return '';
  let allowed = name.length <= 5 ? 1 : 2;
  let nearest: string | undefined;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) > allowed) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance <= allowed) [nearest, allowed] = [candidate, distance - 1];
  }
  return nearest === undefined ? '' : ` Did you mean ${spell(nearest)}?`;
}
