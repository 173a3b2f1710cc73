// The files of answers recorded from Spark, one case a line. docs/differences.md describes the format.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

/** Cells are text, to be cast to the type. */
export interface InputColumn {
  readonly name: string;
  readonly type: string;
  readonly cells: readonly (string | null)[];
}

interface CaseSettings {
  readonly timeZone: string;
  readonly ansi: boolean;
  /** The expression sums up all the rows, and does not give a value for each. */
  readonly aggregates: boolean;
  /** A known gap: the preview must decline to answer. */
  readonly unsupported: boolean;
  /** Absent where the case reads `ONE_ROW`. */
  readonly columns?: readonly InputColumn[];
}

export interface AnswerCase extends CaseSettings {
  /** From 1. */
  readonly line: number;
  /** The line without its answer. */
  readonly question: string;
  readonly expression: string;
  /** Absent until it is recorded. */
  readonly answer?: string;
}

/** Values that Spark cannot fold away as it does constants. */
export const ONE_ROW: readonly InputColumn[] = [
  { name: 'one', type: 'int', cells: ['1'] },
  { name: 'zero', type: 'int', cells: ['0'] },
  { name: 'nothing', type: 'int', cells: [null] },
  { name: 'word', type: 'string', cells: ['a'] },
];

/** The zone has daylight saving, so that gaps and overlaps show. */
const DEFAULTS: CaseSettings = { timeZone: 'America/Los_Angeles', ansi: true, aggregates: false, unsupported: false };

const FOLDER = fileURLToPath(new URL('../../spark-answers', import.meta.url));
const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
const SETTING = new RegExp(String.raw`^\[((?:${QUOTED}|[^\]"])*)\]\s*`);
const CELL = new RegExp(String.raw`${QUOTED}|[^,\s][^,]*`, 'g');
/** An arrow in a string, in a quoted name or between brackets belongs to the expression. */
const TOKEN = /\b[rR](?:'[^']*'|"[^"]*")|'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|`[^`]*`|[()]| =>(?= |$)/g;
export const ARROW = ' => ';

function parseCell(text: string): string | null {
  if (text.startsWith('"')) return JSON.parse(text) as string;
  return text.trim() === 'null' ? null : text.trim();
}

function withSetting(settings: CaseSettings, text: string): CaseSettings {
  if (text === 'ansi on' || text === 'ansi off') return { ...settings, ansi: text === 'ansi on' };
  if (text === 'aggregate') return { ...settings, aggregates: true };
  if (text === 'unsupported') return { ...settings, unsupported: true };
  const [, timeZone] = /^zone (\S+)$/.exec(text) ?? [];
  if (timeZone) return { ...settings, timeZone };

  const [, name, type, list] = /^(\w+) ([^:]+):(.*)$/.exec(text) ?? [];
  if (!name) throw new Error(`[${text}] is neither a setting nor a column.`);
  const cells = (list.match(CELL) ?? []).map(parseCell);
  const others = settings.columns ?? [];
  if (others.some((other) => other.cells.length !== cells.length))
    throw new Error(`${name} has another number of cells than the column before it.`);
  return { ...settings, columns: [...others, { name, type, cells }] };
}

/** Takes the settings off the front of a line. */
function readSettings(text: string, settings: CaseSettings): [settings: CaseSettings, rest: string] {
  const found = SETTING.exec(text);
  return found ? readSettings(text.slice(found[0].length), withSetting(settings, found[1])) : [settings, text];
}

function splitAtArrow(text: string): [expression: string, answer?: string] {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token === '(') depth++;
    else if (token === ')') depth--;
    else if (token === ' =>' && depth <= 0)
      return [text.slice(0, index), text.slice(index + ARROW.length) || undefined];
  }
  // A case of bad syntax may leave a bracket or a quote open.
  const [, expression, answer] = /^(.*) => (error(?: [\w.]+)?)$/.exec(text) ?? [];
  return expression ? [expression, answer] : [text];
}

/** A line of settings alone holds for the cases below it, up to the next heading or the next such line. */
export function parseAnswers(text: string, file: string): AnswerCase[] {
  const cases: AnswerCase[] = [];
  let shared = DEFAULTS;
  for (const [index, written] of text.split('\n').entries()) {
    const line = written.trim();
    if (line.startsWith('#')) shared = DEFAULTS;
    if (line === '' || line.startsWith('#')) continue;
    try {
      const [own, rest] = readSettings(line, DEFAULTS);
      if (rest === '') {
        shared = own;
        continue;
      }
      const [settings] = readSettings(line, own.columns ? { ...shared, columns: undefined } : shared);
      const [expression, answer] = splitAtArrow(rest);
      const question = line.slice(0, -rest.length) + expression;
      cases.push({ ...settings, line: index + 1, question, expression, answer });
    } catch (error) {
      throw new Error(`${file}:${index + 1}: ${(error as Error).message}`, { cause: error });
    }
  }
  return cases;
}

export function readAnswers(file: string): AnswerCase[] {
  return parseAnswers(readFileSync(file, 'utf8'), file);
}

export function answerFiles(): string[] {
  const names = readdirSync(FOLDER).filter((name) => name.endsWith('.txt'));
  return names.sort().map((name) => path.join(FOLDER, name));
}

/** The type, then `CAST(value AS STRING)` of each row, in JSON. */
export function spellValues(type: string, cells: readonly (string | null)[]): string {
  return `${type} ${cells.map((cell) => JSON.stringify(cell)).join(', ')}`.trimEnd();
}
