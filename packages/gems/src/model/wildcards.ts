export function hasWildcards(path: string): boolean {
  return /[*?]/.test(path);
}

/** Whether one step of a path fits a pattern with `*` and `?`. A regular expression could backtrack for very long. */
export function matchesWildcards(pattern: string, name: string): boolean {
  // The lengths of the name's beginnings that the pattern so far can match.
  let reached = [0];
  for (const letter of pattern) {
    const [shortest = name.length + 1] = reached;
    reached =
      letter === '*'
        ? Array.from({ length: name.length + 1 - shortest }, (_, extra) => shortest + extra)
        : reached
            .filter((length) => (letter === '?' ? length < name.length : name.startsWith(letter, length)))
            .map((length) => length + letter.length);
  }
  return reached.includes(name.length);
}
