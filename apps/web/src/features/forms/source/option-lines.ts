type OptionEntry = [name: string, value: string];

/** Whether a line would lose a part of the value, such as a tab for a separator, unless it is written as a JSON string. */
function needsQuotes(value: string): boolean {
  return value !== value.trim() || /[\r\n]/.test(value) || unquoted(value) !== value;
}

/** Quotes that are not needed belong to the value, as in `dbtable="Orders"`. */
function unquoted(text: string): string {
  if (!/^".*"$/.test(text)) return text;
  try {
    const value = JSON.parse(text) as string;
    return needsQuotes(value) ? value : text;
  } catch {
    return text;
  }
}

export function printOptionLines(entries: readonly OptionEntry[]): string {
  return entries.map(([name, value]) => `${name}=${needsQuotes(value) ? JSON.stringify(value) : value}`).join('\n');
}

export function parseOptionLines(text: string): OptionEntry[] {
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  return lines.map((line) => {
    const [name, ...value] = line.split('=');
    return [name.trim(), unquoted(value.join('=').trim())];
  });
}
