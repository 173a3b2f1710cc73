/** The first `labels` columns are aligned left, and the figures after them right. */
export function markdownTable(header: readonly string[], rows: readonly (readonly string[])[], labels = 1): string {
  const rule = header.map((_, index) => (index < labels ? '---' : '--:'));
  return [header, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export function whole(value: number): string {
  return Math.round(value).toLocaleString('en-US');
}

export function milliseconds(value: number): string {
  return value < 10 ? value.toFixed(1) : whole(value);
}

export function ratio(value: number): string {
  return value.toFixed(2);
}
