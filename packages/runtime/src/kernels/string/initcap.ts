import { UnsupportedError } from '@gemline/expr';

const DIGRAPHS = ['ǅ', 'ǈ', 'ǋ', 'ǲ'];
const GEORGIAN = /[\u10d0-\u10ff]/;
/** Greek with an iota below, and ŉ: their title case does not follow from their upper case. */
const IRREGULAR = /[\u1f80-\u1fff\u0149]/;

/** JavaScript has only upper case, which differs from title case for ligatures, digraphs and Georgian. */
function titleCase(character: string): string {
  if (GEORGIAN.test(character)) return character;
  const upper = character.toUpperCase();
  const [first, ...rest] = upper;
  if (rest.length > 0 && IRREGULAR.test(character)) {
    throw new UnsupportedError(`The preview does not know the title case of '${character}'.`);
  }
  return DIGRAPHS.find((digraph) => digraph.toUpperCase() === upper) ?? first + rest.join('').toLowerCase();
}

function capitalize(word: string): string {
  const [first] = word;
  // The whole word is lowered, because a sigma's form depends on the letters before it.
  return word === '' ? '' : titleCase(first) + word.toLowerCase().slice(first.toLowerCase().length);
}

export function initcap(text: string): string {
  return text.split(' ').map(capitalize).join(' ');
}
