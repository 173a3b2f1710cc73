import { remember, ValueError } from '@gemline/expr';
import { literalSource } from './regex/character-sets';

/** The regex source of each stretch between two `%`. */
function stretchesOf(pattern: string, escape: string): string[] {
  const stretches = [''];
  const characters = Array.from(pattern);
  for (let index = 0; index < characters.length; index++) {
    const isEscaped = characters[index] === escape;
    const character = characters.at(isEscaped ? ++index : index);
    if (character === undefined || (isEscaped && !['_', '%', escape].includes(character))) {
      throw new ValueError(
        'invalid-like-pattern',
        `In the pattern '${pattern}', ${escape} must come before _, % or itself.`,
      );
    }
    if (character === '%' && !isEscaped) stretches.push('');
    else stretches[stretches.length - 1] += character === '_' && !isEscaped ? '.' : literalSource(character);
  }
  return stretches;
}

/** Each stretch has a fixed length, so its first match is the best one, and nothing needs to backtrack. */
const compilersByEscape = remember((escape) =>
  remember((pattern) =>
    stretchesOf(pattern, escape).map(
      (source, index, { length }) =>
        new RegExp(index === length - 1 ? `${source}$` : source, index === 0 ? 'suy' : 'sug'),
    ),
  ),
);

export function like(text: string, pattern: string, escape = '\\'): boolean {
  let position = 0;
  for (const stretch of compilersByEscape(escape)(pattern)) {
    stretch.lastIndex = position;
    if (!stretch.test(text)) return false;
    position = stretch.lastIndex;
  }
  return true;
}
