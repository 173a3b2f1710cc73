import type { LetterToken } from './pattern-tokens';

/** How one of the letters X, x and Z spells an offset. */
export interface OffsetStyle {
  readonly separator: '' | ':';
  readonly always: 'hours' | 'minutes';
  readonly allowsSeconds: boolean;
  /** UTC is written as Z. */
  readonly zulu: boolean;
}

/** Undefined for the forms that start with GMT. */
export function offsetStyle({ letter, count }: LetterToken): OffsetStyle | undefined {
  if (letter === 'O' || (letter === 'Z' && count === 4)) return undefined;
  const form = letter === 'Z' && count < 4 ? 2 : count;
  return {
    separator: form === 3 || form === 5 ? ':' : '',
    always: form === 1 ? 'hours' : 'minutes',
    allowsSeconds: form >= 4,
    zulu: letter === 'X' || (letter === 'Z' && count === 5),
  };
}
