import { printable } from '../io/print-diagnostics';
import type { Report } from './report';

const NUMBER_TYPE = /^(tinyint|smallint|int|bigint|float|double|decimal)\b/;
const WIDEST_CELL = 60;

const count = (amount: number): string => amount.toLocaleString('en-US');
const widthOf = (text: string): number => [...text].length;

function tableCell(text: string): string {
  const characters = [...printable(text)];
  return characters.length > WIDEST_CELL ? `${characters.slice(0, WIDEST_CELL - 1).join('')}…` : characters.join('');
}

function describeCount({ rows, rowCount, sampled }: Report): string {
  const part = rows.length < rowCount ? `${count(rows.length)} of ` : '';
  return `${part}${count(rowCount)} ${rowCount === 1 ? 'row' : 'rows'}${sampled ? ', from a sample of the sources' : ''}`;
}

export function tableLines(report: Report): string[] {
  const { columns, rows } = report;
  const blanks = columns.map(({ previewed }) => (previewed === false ? '(not previewed)' : 'NULL'));
  const grid = [
    columns.map(({ name }) => name),
    columns.map(({ type }) => type),
    ...rows.map((row) => row.map((cell, index) => cell ?? blanks[index])),
  ].map((row) => row.map(tableCell));
  const widths = columns.map((_, index) => grid.reduce((widest, row) => Math.max(widest, widthOf(row[index])), 0));
  const pad = (cell: string, index: number): string => {
    const padding = ' '.repeat(widths[index] - widthOf(cell));
    return NUMBER_TYPE.test(columns[index].type) ? padding + cell : cell + padding;
  };
  const [names, types, ...body] = grid.map((row) => row.map(pad).join('  ').trimEnd());
  return [names, types, widths.map((width) => '-'.repeat(width)).join('  '), ...body, describeCount(report)];
}

/** Null is nothing and empty text is `""`, as Spark writes them. */
function csvCell(cell: string | null): string {
  if (cell === null) return '';
  return cell === '' || /[",\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}

export function csvLines({ columns, rows }: Report): string[] {
  return [columns.map(({ name }) => name), ...rows].map((row) => row.map(csvCell).join(','));
}

/** A fix is named by its label, without the gems that carry it out. */
export function jsonLine<Line extends Pick<Report, 'file' | 'diagnostics'>>(line: Line): string {
  const diagnostics = line.diagnostics.map(({ fixes, ...diagnostic }) => ({
    ...diagnostic,
    fixes: fixes?.map(({ label }) => ({ label })),
  }));
  return JSON.stringify({ ...line, diagnostics });
}
