import { MONTH_NAMES, WEEKDAY_NAMES } from '../calendar';
import type { LetterToken } from './pattern-tokens';

function shortened(names: readonly string[], count: number): readonly string[] {
  return count === 4 ? names : names.map((name) => name.slice(0, 3));
}

/** The English names of a field's values, smallest first. Undefined when the token is not written as a name. */
export function namesOf({ letter, count }: LetterToken): readonly string[] | undefined {
  switch (letter) {
    case 'G':
      return count === 4 ? ['Before Christ', 'Anno Domini'] : ['BC', 'AD'];
    case 'a':
      return ['AM', 'PM'];
    case 'E':
      return shortened(WEEKDAY_NAMES, count);
    case 'M':
    case 'L':
      return count < 3 ? undefined : shortened(MONTH_NAMES, count);
    case 'Q':
    case 'q':
      if (count < 3) return undefined;
      return count === 4 ? ['1st', '2nd', '3rd', '4th'].map((nth) => `${nth} quarter`) : ['Q1', 'Q2', 'Q3', 'Q4'];
    default:
      return undefined;
  }
}

/** The value of the first name: months and quarters count from 1, the rest from 0. */
export function firstNamedValue(letter: string): number {
  return 'MLQq'.includes(letter) ? 1 : 0;
}
