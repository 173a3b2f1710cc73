export interface Searchable {
  readonly label: string;
  readonly detail?: string;
}

/** The choices that hold every word, best first: a label that starts with the query, then one that holds it. */
export function searchChoices<Choice extends Searchable>(choices: readonly Choice[], query: string): Choice[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const holdsAll = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));
  const rank = ({ label }: Choice): number =>
    label.toLowerCase().startsWith(words.join(' ')) ? 0 : holdsAll(label) ? 1 : 2;
  return choices.filter(({ label, detail = '' }) => holdsAll(`${label} ${detail}`)).sort((a, b) => rank(a) - rank(b));
}
