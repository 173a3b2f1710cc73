/** A row as RFC 4180 spells it. Padding is quoted, so that it is kept, and so is a lone empty cell, or its row would be a blank line. */
export function csvLine(cells: readonly string[]): string {
  const spelled = cells.map((cell) => (/[",\r\n]|^\s|\s$/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell));
  return `${spelled.join(',') || '""'}\n`;
}
