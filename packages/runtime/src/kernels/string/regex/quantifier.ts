import type { Fragment } from './fragment';
import type { RegexGroups } from './regex-groups';
import type { RegexScanner } from './regex-scanner';

type Counts = readonly [min: number, max: number];

function readCounts(scanner: RegexScanner): Counts | undefined {
  if (scanner.accept('?')) return [0, 1];
  if (scanner.accept('*')) return [0, Infinity];
  if (scanner.accept('+')) return [1, Infinity];
  if (!scanner.accept('{')) return undefined;
  const match = scanner.match(/(\d+)(?:,(\d*))?\}/y);
  if (!match && scanner.has('x')) scanner.unsupported('blanks in a count');
  const [, least, most = least] = match ?? scanner.invalid("a '{' does not start a count such as {2,5}");
  const [min, max] = [Number(least), most === '' ? Infinity : Number(most)];
  if (max < min || Math.max(min, Number(most)) >= 2 ** 31) scanner.invalid('a count is out of range');
  return [min, max];
}

/** Java accepts a turn that matches nothing, and JavaScript looks for another way. */
function repeatedSource(scanner: RegexScanner, atom: Fragment, [min, max]: Counts, isLazy: boolean): string {
  if (!atom.canBeEmpty || min === max) {
    return `(?:${atom.source}){${min},${max === Infinity ? '' : max}}${isLazy ? '?' : ''}`;
  }
  if (max > 1) scanner.unsupported('the repetition of something that can be empty');
  return isLazy ? `(?:|${atom.source})` : `(?:${atom.source}|)`;
}

/**
 * JavaScript forgets a group at each turn, where Java keeps what an earlier turn captured. Java's loop for turns of a
 * fixed length, and its possessive one, also keep the inner groups of a turn that was given up.
 */
function unsteadyGroups(atom: Fragment, isPossessive: boolean): number[] {
  const inner = atom.groups.filter((group) => group !== atom.ownGroup);
  return atom.isBounded || isPossessive ? inner : inner.filter((group) => !atom.certainGroups.includes(group));
}

/** Applies the quantifier that comes next, if one does. */
export function quantified(scanner: RegexScanner, groups: RegexGroups, atom: Fragment): Fragment {
  const counts = readCounts(scanner);
  if (!counts) return atom;
  const [min, max] = counts;
  const isLazy = scanner.accept('?');
  const isPossessive = !isLazy && scanner.accept('+');
  if (max > 1) groups.finding(unsteadyGroups(atom, isPossessive));
  if (max > 1 && atom.isBounded) groups.linger(atom.groups);
  const repeated: Fragment = {
    source: repeatedSource(scanner, atom, counts, isLazy),
    canBeEmpty: atom.canBeEmpty || min === 0,
    isBounded: atom.isBounded && max !== Infinity,
    groups: atom.groups,
    certainGroups: min === 0 ? [] : atom.certainGroups,
  };
  if (!isPossessive) return repeated;
  // Java makes each turn atomic too.
  return groups.atomic({ ...repeated, source: repeatedSource(scanner, groups.atomic(atom), counts, false) });
}
